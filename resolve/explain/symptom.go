package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Symptom is what lies behind a message that names no import.
type Symptom struct {
	// Kind is what was looked for, such as "two-instances".
	Kind string
	// Cause is a sentence. It is empty if none was found, and the error's Differences then say what was checked and what else it may be.
	Cause string
	// Problems and Twice are the evidence, each with its own fixes. Fixes are for a cause that has neither.
	Problems []trace.LoadProblem
	Twice    []trace.LoadedTwice
	Fixes    []trace.Fix
	// isCommon marks a message that mostly has nothing to do with an import, and so is no error unless a cause is found.
	isCommon bool
}

// diagnosis is what the search behind one symptom comes to.
type diagnosis struct {
	Symptom
	// program is the one in which the cause was found.
	program string
	// isLikely marks a cause that fits the message, where nothing ties the two together.
	isLikely bool
	// checked says what was looked at, in sentences.
	checked []string
}

// diagnosers has the search for each kind that a wording may name.
var diagnosers = map[complaint.SymptomKind]func(*explainer, complaint.Complaint) diagnosis{
	"calls":            (*explainer).wrongValue,
	"constructs":       (*explainer).wrongValue,
	"extends":          (*explainer).wrongValue,
	"reads":            (*explainer).wrongValue,
	"renders":          (*explainer).wrongValue,
	uninitialized:      (*explainer).wrongValue,
	"two-instances":    (*explainer).twoInstances,
	"two-declarations": (*explainer).twoDeclarations,
	"two-copies":       (*explainer).twoCopiesByPath,
	"peer-conflict":    (*explainer).peerConflict,
}

// explainSymptom never ends on nothing: without a sure cause, it says what was checked and what else gives the message.
func (e *explainer) explainSymptom(c complaint.Complaint) Error {
	// Only auto has programs to search.
	defer func(given string) { e.Query.Profile = given }(e.Query.Profile)
	e.Query.Profile = cmp.Or(e.Query.Profile, profile.Auto)
	d := diagnosers[c.Symptom.Kind](e, c)
	d.Kind, d.isLikely = string(c.Symptom.Kind), d.isLikely || c.IsLoose
	found := Error{Message: c.Text, Tool: strings.TrimSpace(c.Tool.Name + " " + c.Version), Symptom: &d.Symptom, Program: d.program}
	if t := (*engine.Resolver)(e.resolver).Chooser().Programs().Named(d.program); t != nil {
		found.Query.Profile = t.Rules.Name
	}
	if found.Reproduced = d.Cause != "" && !d.isLikely; !found.Reproduced {
		found.Differences = slices.Concat(d.checked, c.Symptom.Otherwise, e.resolver.Project().Drift())
	}
	return found
}

// programsOf lists the programs that may have printed a symptom: those of the log's tool, or all that run code if it shows none.
func (e *explainer) programsOf(c complaint.Complaint) []*tools.Tool {
	all := e.loader.Running(e.Query)
	ofTool := slices.DeleteFunc(slices.Clone(all), func(t *tools.Tool) bool {
		return !slices.ContainsFunc(c.Tool.Profiles, func(name string) bool {
			kind := e.builtIn(name).Traits.Tool
			// A browser runs what any bundler has built.
			if kind == switches.Browsers {
				return t.Role == tools.Builds || t.Rules.Traits.Tool == kind
			}
			return kind != "" && kind == t.Rules.Traits.Tool
		})
	})
	if len(ofTool) == 0 || c.Tool.AnyTool {
		return all
	}
	return ofTool
}

// framesOf keeps the frames whose files are in the project, with their paths here. A frame that fits several files is there for each.
func (e *explainer) framesOf(c complaint.Complaint) (frames []complaint.StackFrame) {
	for _, frame := range c.Stack() {
		// A bundle names each module's function after its file.
		if at := strings.Index(frame.Function, "node_modules/"); at >= 0 {
			frame.File = frame.Function[at:]
		}
		for _, file := range e.inProject(frame.File, (*tree.Node).IsFile) {
			frame.File = file
			frames = append(frames, frame)
		}
	}
	return frames
}

// repeatsSymptom is true of two messages that come to the same, as React and TypeScript print several for one cause.
func (e Error) repeatsSymptom(other Error) bool {
	if e.Symptom == nil || other.Symptom == nil {
		return false
	}
	cause, _, _ := strings.Cut(e.Symptom.Cause, ". ")
	return strings.HasPrefix(other.Symptom.Cause, cause) && (cause != "" || slices.Equal(e.Differences, other.Differences))
}

func (s *Symptom) verdict(isSure bool) string {
	switch {
	case s.Cause == "":
		return "The message names no import, and mapview finds no cause for it among the imports"
	case isSure:
		return "The cause: " + s.Cause
	}
	return "A likely cause: " + s.Cause
}

func (s *Symptom) text(root string, style report.Style) string {
	return report.CausesText(root, s.Problems, s.Twice, s.Fixes, style)
}

type symptomInJSON struct {
	Kind     string               `json:"kind"`
	Cause    string               `json:"cause,omitempty"`
	Problems []report.LoadProblem `json:"problems,omitempty"`
	Twice    []report.LoadedTwice `json:"twice,omitempty"`
	Fixes    []report.Remark      `json:"fixes,omitempty"`
}

func (s *Symptom) inJSON(root string) *symptomInJSON {
	if s == nil {
		return nil
	}
	problems := report.LoadOf(root, &trace.Load{Failures: s.Problems}).Failures
	return &symptomInJSON{s.Kind, s.Cause, problems, report.TwiceOf(root, s.Twice), report.FixesOf(root, s.Fixes)}
}
