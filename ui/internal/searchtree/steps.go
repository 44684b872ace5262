package searchtree

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/storepath"
)

// Search is a trace, with what the project knows of the package that it asks for.
type Search struct {
	*trace.Trace
	// FromFolder reports that the referrer is a folder, which stands for a file in it.
	FromFolder bool
	// Copies are all that the project has of the package.
	Copies []*graph.Package
}

// mostCopies are drawn one by one. The rest are counted.
const mostCopies = 3

type builder struct {
	Search
	project, outside *node
	// start is the referrer's, and last that of the latest step.
	start, last *node
	// found are the folders of the packages that were found, by their real paths. They may be links.
	found map[string]string
	// above are the folders above the project's root that were tried in vain, and aboveStep the step that tried them.
	above     []string
	aboveStep int
}

// Lines draws the search, and counts the copies that are out of sight and not drawn.
func (s Search) Lines() (lines []Line, moreCopies int) {
	b := &builder{Search: s, found: map[string]string{}, outside: &node{name: "/", path: "/"}}
	b.project = &node{name: path.Base(s.Root), path: s.Root}
	if strings.HasPrefix(s.Query.From, "/") {
		b.start = b.at(strings.TrimSuffix(s.Query.From, "/"), !s.FromFolder)
	} else {
		b.start = &node{name: s.Query.From, isFile: true}
		b.project.children = append(b.project.children, b.start)
	}
	b.start.marks, b.last = []Mark{{Step: NoStep, Outcome: trace.Noted, Words: "starts here"}}, b.start
	for i := range s.Steps {
		b.add(i)
	}
	moreCopies = b.addCopies()
	lines = b.project.lines("", "")
	if len(b.above) > 0 {
		words := "not in " + source.Count(len(b.above), "folder")
		lines = append(lines, Line{Name: "Above the project", Marks: []Mark{{b.aboveStep, trace.NoMatch, words, b.above}}})
	}
	if len(b.outside.children) > 0 {
		lines = append(lines, b.outside.lines("", "")...)
	}
	return lines, moreCopies
}

// at draws the files of a package where the resolver found it, and not where a link leads.
func (b *builder) at(file string, isFile bool) *node {
	for dir := range tree.Upward(file) {
		if via, ok := b.found[dir]; ok {
			file = via + file[len(dir):]
			break
		}
	}
	if tree.Within(b.Root, file) {
		return b.project.reach(file, isFile)
	}
	return b.outside.reach(cmp.Or(file, "/"), isFile)
}

func (b *builder) mark(n *node, mark Mark) { n.marks, b.last = append(n.marks, mark), n }

func (b *builder) add(index int) {
	step := b.Steps[index]
	mark := Mark{Step: index, Outcome: step.Outcome, Words: words(step)}
	isOnDisk := strings.HasPrefix(step.Path, "/")
	switch {
	case step.Kind == trace.Specifier:
		b.mark(b.start, mark)
	case step.Kind == trace.Link || step.Kind == trace.ModuleFormat:
		mark.Outcome = trace.Noted
		b.mark(b.last, mark)
	case step.Kind == trace.Lookup && step.Outcome == trace.NoMatch && isOnDisk:
		b.addMisses(mark, b.tried(step))
	case step.Kind == trace.Lookup && step.Outcome == trace.Found && isOnDisk:
		b.found[step.Path], mark.Words = cmp.Or(step.Via, step.Path), b.foundWords(step)
		b.mark(b.at(step.Path, false), mark)
	case step.Kind == trace.Lookup && step.Outcome == trace.Failed:
		b.mark(b.start, mark)
	case step.Kind == trace.File && isOnDisk:
		b.addFiles(mark, b.tried(step))
	case !step.Span.IsZero() && strings.HasPrefix(step.Span.File.Path, "/"):
		b.mark(b.at(step.Span.File.Path, true), mark)
	default:
		b.mark(b.last, mark)
	}
}

func (b *builder) tried(step trace.Step) []string {
	if len(step.Details) == 0 {
		return []string{step.Path}
	}
	paths := make([]string, len(step.Details))
	for i, short := range step.Details {
		paths[i] = tree.FromOS(b.Root, short)
	}
	return paths
}

func (b *builder) addMisses(mark Mark, folders []string) {
	for _, folder := range folders {
		if tree.Within(b.Root, folder) {
			b.mark(b.at(folder, false), mark)
		} else if !slices.Contains(b.above, folder) {
			b.above, b.aboveStep = append(b.above, folder), mark.Step
		}
	}
}

// addFiles draws the first of the names that were tried in each folder, and counts the others, which differ in their endings.
func (b *builder) addFiles(mark Mark, files []string) {
	for len(files) > 0 {
		end := slices.IndexFunc(files, func(file string) bool { return tree.Parent(file) != tree.Parent(files[0]) })
		if end < 0 {
			end = len(files)
		}
		counted := mark
		if end > 1 {
			counted.Words, counted.Tried = mark.Words+", nor "+source.Count(end-1, "variant"), files[:end]
		}
		b.mark(b.at(files[0], true), counted)
		files = files[end:]
	}
}

func (b *builder) foundWords(step trace.Step) string {
	words := "found"
	if at := slices.IndexFunc(b.Copies, func(p *graph.Package) bool { return p.Dir == step.Path }); at >= 0 && b.Copies[at].Version != "" {
		words += ", " + b.Copies[at].Version
	}
	switch {
	case step.Via == "":
		return words
	case tree.InNodeModules(step.Path):
		return words + ", by a link"
	}
	return words + ", a link to " + tree.Short(b.Root, step.Path)
}

// addCopies is only for a search that went through node_modules. An alias or an import map has no line of sight.
func (b *builder) addCopies() (more int) {
	if !slices.ContainsFunc(b.Steps, func(step trace.Step) bool { return step.Kind == trace.Lookup }) {
		return 0
	}
	drawn := 0
	for _, other := range b.Copies {
		if _, isFound := b.found[other.Dir]; isFound || other.Dir == "" || tree.Within(other.Dir, b.Path) || other.Dir == b.Root {
			continue
		}
		if drawn++; drawn > mostCopies {
			more++
			continue
		}
		n := b.project
		if !tree.Within(b.Root, other.Dir) {
			n = b.outside
		}
		dir := other.Dir
		if _, inStore := storepath.Shorten(dir); inStore != nil {
			// A store's folder has the package's name and version already.
			dir = strings.TrimSuffix(dir, "/node_modules/"+other.Name)
		}
		n = n.reach(dir, false)
		n.marks = append(n.marks, Mark{Step: NoStep, Outcome: trace.NotReached, Words: b.copyWords(other)})
	}
	return more
}

func (b *builder) copyWords(other *graph.Package) string {
	words := "out of sight"
	holder, isPlain := strings.CutSuffix(other.Dir, "/node_modules/"+other.Name)
	if isPlain && len(b.found) > 0 && tree.Within(holder, b.Query.From) {
		words = "behind a nearer copy"
	}
	return strings.TrimPrefix(other.Version+", "+words, ", ")
}

var outcomes = map[trace.Kind]map[trace.Outcome]string{
	trace.Lookup: {trace.NoMatch: "not there", trace.Failed: "no such package in sight"},
	trace.File:   {trace.NoMatch: "not there", trace.Found: "the file exists"},
	trace.Tool:   {trace.Chosen: "decides the tool"},
	trace.Link:   {trace.Noted: "known by its real path"},
}

// words are a step in as few as fit beside a name.
func words(step trace.Step) string {
	subject := strconv.QuoteToGraphic(step.Subject)
	switch own := outcomes[step.Kind][step.Outcome]; {
	case own != "":
		return own
	case step.Kind == trace.Specifier && step.Outcome == trace.Noted:
		return "starts here"
	case step.Kind == trace.ModuleFormat && step.Outcome == trace.Found && step.Subject != "":
		return trace.Format(step.Subject).InWords()
	case step.Kind == trace.File || step.Subject == "" || step.Kind == trace.PackageScope:
		return string(step.Outcome)
	case step.Outcome == trace.Noted:
		return step.Subject
	case step.Kind == trace.Key && step.Outcome == trace.Failed:
		return "nothing for " + subject
	case step.Kind == trace.Target && step.Outcome == trace.Found:
		return "leads to " + subject
	}
	return subject + " " + string(step.Outcome)
}
