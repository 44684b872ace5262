package record

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/mapview-app/mapview/model/tree"
)

// line is one line of the watcher's log, as docs/watcher.md describes it.
type line struct {
	Kind string `json:"kind"`

	ID       string   `json:"id"`
	Engine   string   `json:"engine"`
	Version  string   `json:"version"`
	Name     string   `json:"name"`
	Side     string   `json:"side"`
	Serves   bool     `json:"serves"`
	Tests    bool     `json:"tests"`
	Hooks    bool     `json:"hooks"`
	Settings settings `json:"settings"`

	Build     string `json:"build"`
	File      string `json:"file"`
	From      string `json:"from"`
	Specifier string `json:"specifier"`
	To        string `json:"to"`
	Virtual   bool   `json:"virtual"`
	External  bool   `json:"external"`
	Empty     bool   `json:"empty"`
	Failed    string `json:"failed"`
}

// settings are an engine's own, as they took effect. A nil list is not known.
type settings struct {
	Conditions []string `json:"conditions"`
	MainFields []string `json:"mainFields"`
	Extensions []string `json:"extensions"`
	Modules    []string `json:"modules"`
	Alias      []alias  `json:"alias"`
	Fallback   []alias  `json:"fallback"`
	Hooks      bool     `json:"hooks"`
}

type alias struct {
	Find    string `json:"find"`
	Pattern string `json:"pattern"`
	To      string `json:"to"`
	Empty   bool   `json:"empty"`
}

// build is all the runs of one engine with the same settings.
type build struct {
	watchable
	version, name, side string
	serves, tests       bool
	settings            settings
	entries             []string
	links               []link
}

// link is where one import led. from is empty for an import in a module that a plugin supplied.
type link struct {
	from, specifier string
	outcome
}

// outcome is what an engine made of an import.
type outcome struct {
	kind outcomeKind
	// path is set for a file, and message for a failure.
	path, message string
}

type outcomeKind int

const (
	isFile outcomeKind = iota
	isSupplied
	isLeftOut
	isEmptied
	isFailure
)

func outcomeOf(l line) outcome {
	switch {
	case l.To != "":
		return outcome{kind: isFile, path: tree.FromOS("/", l.To)}
	case l.Virtual:
		return outcome{kind: isSupplied}
	case l.External:
		return outcome{kind: isLeftOut}
	case l.Empty:
		return outcome{kind: isEmptied}
	}
	return outcome{kind: isFailure, message: l.Failed}
}

// readLog passes over a line that does not parse, as the last of a killed process may not.
func readLog(log []byte) (builds []*build, unwatched []string) {
	var lines []line
	for text := range bytes.Lines(log) {
		var l line
		if json.Unmarshal(text, &l, jsontext.AllowInvalidUTF8(true)) == nil {
			lines = append(lines, l)
		}
	}
	byID, byIdentity := map[string]*build{}, map[string]*build{}
	for _, l := range lines {
		known, isKnown := engines[l.Engine]
		switch {
		case l.Kind == "unwatched":
			unwatched = append(unwatched, l.Engine)
		case l.Kind == "build" && isKnown:
			l.Settings.Hooks = l.Settings.Hooks || l.Hooks
			b := build{watchable: known, version: l.Version, name: l.Name, side: l.Side, serves: l.Serves, tests: l.Tests, settings: l.Settings}
			identity := fmt.Sprint(b.rank(), l.Engine, b.name, b.side, b.serves, b.version, b.settings)
			byIdentity[identity] = cmp.Or(byIdentity[identity], &b)
			byID[l.ID] = byIdentity[identity]
		}
	}
	for _, l := range lines {
		byID[l.Build].add(l)
	}
	for _, identity := range slices.Sorted(maps.Keys(byIdentity)) {
		builds = append(builds, byIdentity[identity])
	}
	slices.Sort(unwatched)
	return builds, slices.Compact(unwatched)
}

// add accepts nil.
func (b *build) add(l line) {
	switch {
	case b == nil:
	case l.Kind == "entry":
		b.entries = append(b.entries, tree.FromOS("/", l.File))
	case l.Kind == "import" && l.From == "":
		b.links = append(b.links, link{specifier: l.Specifier, outcome: outcomeOf(l)})
	case l.Kind == "import":
		b.links = append(b.links, link{from: tree.FromOS("/", l.From), specifier: l.Specifier, outcome: outcomeOf(l)})
	}
}

// rank puts first the builds that should answer for a file which several load.
func (b *build) rank() int {
	switch {
	case b.tests:
		return 3
	case b.runsUnbundled:
		return 2
	case b.side == serverSide:
		return 1
	}
	return 0
}
