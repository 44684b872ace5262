package explain

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// attributed gives words that several tools share to the one that the project has, if it has none of their author's.
func (e *explainer) attributed(c complaint.Complaint) complaint.Complaint {
	takers := slices.DeleteFunc(c.Tool.Takers(), func(t *complaint.Tool) bool { return t.Reader == "" && !t.IsFramework })
	if len(takers) == 0 {
		return c
	}
	all := e.chooser().Programs().All()
	if slices.ContainsFunc(all, func(t *tools.Tool) bool {
		return t.Role != tools.Configures && slices.Contains(c.Profiles(), t.Rules.Name)
	}) {
		return c
	}
	for _, t := range all {
		isIts := func(taker *complaint.Tool) bool {
			return taker.Reader == t.Reader || taker.IsFramework && slices.Contains(taker.Profiles, t.Rules.Name)
		}
		if at := slices.IndexFunc(takers, isIts); at >= 0 && t.Role == tools.Builds {
			c.Tool, c.Version = takers[at], ""
			break
		}
	}
	return c
}

// programsOfTool lists the programs of the log's tool and platform: those that are known to load a file, or else all around it.
func (e *explainer) programsOfTool(c complaint.Complaint, file string) []*tools.Tool {
	if c.Tool.Reader == "" {
		return nil
	}
	programs := e.chooser().Programs()
	ofTool := func(all []*tools.Tool) []*tools.Tool {
		return keep(all, func(t *tools.Tool) bool {
			return t.Reader == c.Tool.Reader && t.Role != tools.Configures && t.Name != "" && (c.Platform == "" || t.Part == c.Platform)
		})
	}
	all := ofTool(programs.All())
	if file == "" || len(all) < 2 {
		return all
	}
	if !tree.InNodeModules(file) {
		if reaching := keep(all, func(t *tools.Tool) bool { return programs.Reaches(t, file) }); reaching != nil {
			return reaching
		}
	}
	if around := ofTool(programs.Around(file)); around != nil {
		return around
	}
	return all[:min(len(all), mostSuspects)]
}

// programsWith names the programs that load a file under a bundler's or a test runner's profile, as a test loads a file of the app.
func (e *explainer) programsWith(name, file string) (names []string) {
	if file == "" || e.builtIn(name).Family != profile.Bundler {
		return nil
	}
	programs := e.chooser().Programs()
	for _, t := range programs.Around(file) {
		if t.Rules.Name == name && len(names) < mostSuspects && (programs.Reaches(t, file) || e.buildsInstalled(t, file)) {
			names = append(names, t.Name)
		}
	}
	return names
}

// handingPrograms are the builds for a server that have one of the project's files. Node prints the errors of what those leave to it.
func (e *explainer) handingPrograms(file string) []*tools.Tool {
	if file == "" || tree.InNodeModules(file) {
		return nil
	}
	programs := e.chooser().Programs()
	return keep(programs.Around(file), func(t *tools.Tool) bool { return t.Handover != nil && t.Name != "" && programs.Reaches(t, file) })
}

func inProgram(q trace.Query, t *tools.Tool) trace.Query {
	q.Profile, q.Program = profile.Auto, t.Name
	return q
}

// buildsInstalled is true of a package's file that a program would not leave to Node.
func (e *explainer) buildsInstalled(t *tools.Tool, file string) bool {
	if !tree.InNodeModules(file) {
		return false
	}
	choice, err := e.resolver.Choose(trace.Query{From: file, Profile: profile.Auto, Program: t.Name})
	return err == nil && choice.Profile == t.Rules.Name
}

func (e *explainer) isConfiguration(program string) bool {
	t := e.programOf(Error{Program: program})
	return t != nil && t.Role == tools.Configures
}

// programOf is nil for an error that has only a profile.
func (e *explainer) programOf(found Error) *tools.Tool {
	if found.Program == "" {
		return nil
	}
	return e.chooser().Programs().Named(found.Program)
}

func keep[T any](items []T, is func(T) bool) (kept []T) {
	for _, item := range items {
		if is(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// standsIn has a sentence if the project has no program for the log's tool or platform.
func (e *explainer) standsIn(c complaint.Complaint, found Error) []string {
	if c.Tool.Reader == "" || e.isOverridden() || e.programsOfTool(c, found.Query.From) != nil {
		return nil
	}
	return []string{"mapview finds no program for " + strings.TrimSpace(c.Tool.Reader+" "+c.Platform) + " in this project, so it used other rules in its place"}
}
