package diffview

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
)

type (
	// MapKind is one of the maps that mapview generates.
	MapKind = changes.MapKind
	// Version is a side once it is read.
	Version = changes.Version
	// Unexamined is a package or a source file that was needed and could not be read.
	Unexamined = changes.Unexamined
	// ImportKind is how an import's outcome changed.
	ImportKind = changes.ImportKind
	// Use is one import in the new side's own sources.
	Use = changes.Use
	// ImportChange is an import whose outcome differs.
	ImportChange = changes.ImportChange
	// PackageKind is how a package changed.
	PackageKind = changes.PackageKind
	// FlagKind is a kind of Flag.
	FlagKind = changes.FlagKind
	// Flag is something about a package's change that its version does not show.
	Flag = changes.Flag
	// PackageChange is one name and version that differs.
	PackageChange = changes.PackageChange
	// Group is the changes that one direct dependency or workspace brought about.
	Group = changes.Group
	// ScopeChange is one scope of a map, with the rows that differ.
	ScopeChange = changes.ScopeChange
	// Row is one specifier that leads elsewhere.
	Row = changes.Row
	// SurfaceKind is how what a package offers has changed.
	SurfaceKind = changes.SurfaceKind
	// SurfaceChange is one way in which a package offers something else to whoever imports it.
	SurfaceChange = changes.SurfaceChange
	// Severity is how much attention a report needs.
	Severity = changes.Severity
	// Segment is a stretch of a row's text.
	Segment = changes.Segment
)

// The maps.
const (
	Table      = changes.Table
	ImportMap  = changes.ImportMap
	PackageMap = changes.PackageMap
)

// The kinds of change to an import, the gravest first.
const (
	Broken        = changes.Broken
	FormatChanged = changes.FormatChanged
	Moved         = changes.Moved
	Fixed         = changes.Fixed
)

// The kinds of change to a package.
const (
	Added      = changes.Added
	Removed    = changes.Removed
	Upgraded   = changes.Upgraded
	Downgraded = changes.Downgraded
	Changed    = changes.Changed
)

// The kinds of flag.
const (
	IntegrityFlag = changes.IntegrityFlag
	SourceFlag    = changes.SourceFlag
	PatchFlag     = changes.PatchFlag
	DuplicateFlag = changes.DuplicateFlag
	FewerFlag     = changes.FewerFlag
	PeerFlag      = changes.PeerFlag
	EnginesFlag   = changes.EnginesFlag
	RangeFlag     = changes.RangeFlag
	ScriptFlag    = changes.ScriptFlag
	PlatformFlag  = changes.PlatformFlag
	TransportFlag = changes.TransportFlag
)

// The kinds of change to what a package exports, the gravest first.
const (
	ESMOnly         = changes.ESMOnly
	ExportsAdded    = changes.ExportsAdded
	SubpathsRemoved = changes.SubpathsRemoved
	Redirected      = changes.Redirected
	ExportsRemoved  = changes.ExportsRemoved
	SubpathsAdded   = changes.SubpathsAdded
)

// The severities.
const (
	Harmless = changes.Harmless
	Notable  = changes.Notable
	Grave    = changes.Grave
)
