package check

import (
	"cmp"
	"context"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// use is one import under one profile.
type use struct {
	*checker
	*trace.Imported
	file string
	dir  *folder
	// choice is the one for the file's imports that run.
	choice *resolve.Choice
}

func (u use) family() profile.Family {
	rules, _ := u.resolver.Profile(u.choice.Profile)
	return rules.Family
}

// counts is false for an import of types under a profile that never sees one, and for an address that a tool leaves alone.
func (u use) counts() bool {
	if !u.Query.Written.IsScript() {
		return u.Verdict.Status != trace.Ignored
	}
	return u.Timing != trace.ForTypes || u.choice.IsFound || u.family() == profile.TypeScript
}

// These causes stand for those of many imports.
const (
	notAvailable = "not available"
	notInstalled = "not installed"
	notBuilt     = "not built"
	unknownLoad  = "unknown load"
)

// finding words an import's verdict. It is nil for a sound import.
func (u use) finding() *Finding {
	switch v := u.Verdict; v.Status {
	case trace.Fine:
		return u.undeclared()
	case trace.NotBuilt:
		f := u.found(Unbuilt, v.Reason)
		f.Code, f.Fixes, f.shared = u.Failure.Code, []trace.Fix{{Text: v.Settle, Span: v.Build.At}}, notBuilt
		return f
	case trace.Unanswered:
		return u.unanswered()
	case trace.Doubt:
		return u.diagnosed(Doubt)
	case trace.Fault:
		return u.diagnosed(Unresolved)
	}
	return nil
}

func (u use) found(kind Kind, cause string) *Finding {
	q := u.Query
	q.Mode = u.Mode
	return &Finding{
		Kind: kind, File: u.file, At: u.At, Query: q, Cause: cause,
		Profiles: []string{cmp.Or(u.Chosen, q.Profile)}, Program: u.Program, Verdict: u.Verdict, isGuess: u.choice.Guess,
	}
}

func (u use) unanswered() *Finding {
	f := u.found(Unreadable, u.Verdict.Reason)
	switch u.Verdict.Lacks {
	case trace.LacksSetting:
		f.Kind = Unknown
		if u.Verdict.Settle != "" {
			f.Fixes = []trace.Fix{{Text: u.Verdict.Settle}}
		}
	case trace.LacksPackage:
		f.shared = notAvailable
	case trace.LacksInstall:
		f = u.diagnosed(Unreadable)
		f.shared = notInstalled
	}
	return f
}

func (u use) diagnosed(kind Kind) *Finding {
	failure := u.Failure.Likeliest()
	f := u.found(kind, failure.Message)
	f.Code = failure.Code
	f.diagnose = func(f *Finding) {
		r := (*engine.Resolver)(u.resolver)
		t := advice.Diagnose(r, loader.New(r).Exports(context.Background()), f.Query, f.Verdict)
		f.Cause, f.Fixes, f.diagnose = t.Diagnosis, u.fromFolder(t.Fixes), nil
	}
	// Otherwise the cause decides which findings are one group.
	if isGroupedWithout := kind != Unresolved && f.Code != "" && len(u.Profiles) == 1; !u.Brief || !isGroupedWithout {
		f.diagnose(f)
	}
	return f
}

// fromFolder gives each fix the folder for its referrer where that changes nothing, so that a folder's findings share their fixes.
func (u use) fromFolder(fixes []trace.Fix) []trace.Fix {
	for i, fix := range fixes {
		if fix.Query == nil {
			continue
		}
		q := *fix.Query
		q.From = u.dir.Path()
		if u.family() != profile.Browser && u.resolver.Resolve(q).URL == fix.Result.URL {
			fixes[i].Query = &q
		}
	}
	return fixes
}

func (c *checker) short(file string) string { return tree.Short(c.project.Root, file) }
