package changes

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/source"
)

// Ranking is what would become of the imports if each outdated direct dependency were upgraded, alone, to its latest version.
type Ranking struct {
	// Upgrades has those that break first.
	Upgrades []Upgrade
	// Dependencies counts the direct ones from a registry. Waiting counts the outdated ones that have not been tried.
	Dependencies, Waiting int
	// IsListed is false until it is known which are outdated.
	IsListed bool
	// Listed is the time of the oldest list of versions.
	Listed time.Time
}

// UpgradeVerdict is what an upgrade does to the imports. Its value is the word for it in JSON.
type UpgradeVerdict string

// The verdicts, the gravest first.
const (
	UpgradeBreaks  UpgradeVerdict = "breaks"
	UpgradeUnknown UpgradeVerdict = "unknown"
	UpgradeHolds   UpgradeVerdict = "no-break-found"
)

// Upgrade is one dependency in a Ranking.
type Upgrade struct {
	// Name is the one by which it is imported. New is empty if its versions could not be listed.
	Name, Old, New string
	Verdict        UpgradeVerdict
	// Imports counts those of the project that reach what changes, and Broken those that break.
	Imports, Broken int
	// Place and Statement are the first import that breaks or may, and Reason says why, or what could not be examined.
	Place, Statement, Reason string
	// Fetchable reports that allowing downloads would settle it.
	Fetchable bool
	Risks     []Risk
	Remedies  []Remedy
}

// Risk is a flag with the package that has it.
type Risk struct {
	Package string
	Flag
}

// SortUpgrades goes by the verdict, and then puts risks and major versions first.
func SortUpgrades(upgrades []Upgrade) {
	rank := func(u Upgrade) int {
		place := 4 * slices.Index([]UpgradeVerdict{UpgradeBreaks, UpgradeUnknown, UpgradeHolds}, u.Verdict)
		if u.Verdict == UpgradeHolds && len(u.Risks) == 0 {
			place += 2
		}
		if u.Verdict == UpgradeHolds && Major(u.Old) == Major(u.New) {
			place++
		}
		return place
	}
	slices.SortFunc(upgrades, func(a, b Upgrade) int { return cmp.Or(rank(a)-rank(b), strings.Compare(a.Name, b.Name)) })
}

// With lists the upgrades that have a verdict.
func (r Ranking) With(verdict UpgradeVerdict) []Upgrade {
	return slices.DeleteFunc(slices.Clone(r.Upgrades), func(u Upgrade) bool { return u.Verdict != verdict })
}

// Verdict is the whole ranking in one line.
func (r Ranking) Verdict() (string, Severity) {
	total := len(r.Upgrades) + r.Waiting
	switch {
	case !r.IsListed:
		return "Stopped before the versions were listed, so no upgrade was tried", Notable
	case r.Dependencies == 0:
		return "The project has no direct dependency from a registry", Harmless
	case total == 0:
		return "No direct dependency is outdated, of " + strconv.Itoa(r.Dependencies), Harmless
	}
	breaking, unknown, holding := len(r.With(UpgradeBreaks)), len(r.With(UpgradeUnknown)), len(r.With(UpgradeHolds))
	var parts []string
	say := func(count int, singular, plural string) {
		if count == 1 {
			parts = append(parts, "1 "+singular)
		} else if count > 1 {
			parts = append(parts, strconv.Itoa(count)+" "+plural)
		}
	}
	say(breaking, "breaks an import", "break an import")
	say(holding, "has no break found", "have no break found")
	say(unknown, "is unknown", "are unknown")
	say(r.Waiting, "is not tried yet", "are not tried yet")
	text := "Of " + source.Count(total, "upgrade") + ", " + source.List(parts, len(parts))
	switch {
	case breaking > 0:
		return text, Grave
	case unknown+r.Waiting > 0:
		return text, Notable
	}
	return text, Harmless
}

// Coverage says what the ranking speaks of, and what it does not.
func (r Ranking) Coverage() string {
	text := `Each is tried alone, and a real install may differ. "No break found" speaks only of imports, not of how the code behaves`
	if time.Since(r.Listed) > time.Hour && !r.Listed.IsZero() {
		text += ". The versions are as of " + r.Listed.Local().Format(time.DateOnly)
	}
	return text
}
