package explain

import (
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// inBrowsers says what a project's own code does in place of each of Node's globals.
var inBrowsers = map[string]string{
	"Buffer": `Use Uint8Array, TextEncoder, atob or btoa; or install buffer, and write import { Buffer } from "buffer"`,
	"global": "Write globalThis",
	"process": "Read a setting from import.meta.env under Vite, or have the bundler replace that expression, by define or DefinePlugin. " +
		"Keep any other use on the server",
}

// missingGlobal goes by the first frame of the stack, which is the code that uses the name.
func (e *explainer) missingGlobal(c complaint.Complaint) []Error {
	root := e.resolver.Project().Root
	if name := e.packageInFrame(c); name != "" {
		c.Cause, c.Frame = "the stack starts in "+name+", which uses Node's "+c.Global+": "+c.Cause, ""
		return e.search(c)
	}
	found := e.unplaced(c)
	inFrame := keep(e.inProject(c.Frame, (*tree.Node).IsFile), func(file string) bool { return !tree.InNodeModules(file) })
	if uses := e.usesOf(c.Global, inFrame); len(uses) == 1 {
		found.Cause = "the stack starts in your own code, and " + report.Place(root, uses[0]) + " uses Node's " + c.Global + ", which a browser lacks"
		found.Fixes = []trace.Fix{{Text: inBrowsers[c.Global], Span: uses[0]}}
		return []Error{found}
	}
	found.Cause, found.Fixes = "", nil
	found.Differences = []string{
		"The log has no stack that starts in a package, or in one file of yours that uses " + c.Global + ". Paste it with its stack, from a build with source maps",
		"The usual cause, and not a finding: " + c.Cause,
		"If a dependency uses it: " + c.Fix,
	}
	var places []string
	for _, at := range e.usesOf(c.Global, e.sources) {
		places = append(places, report.Place(root, at))
	}
	if places != nil {
		found.Differences = append(found.Differences, "A lead: your own code has "+c.Global+" at "+source.List(places, 4)+
			", which may or may not run in a browser. If it does: "+inBrowsers[c.Global])
	}
	return []Error{found}
}

// packageInFrame is empty for a chunk of Vite's, which several packages share.
func (e *explainer) packageInFrame(c complaint.Complaint) string {
	entry := prebundled.FindStringSubmatch(normal(c.Frame))
	if c.Target != "" || entry == nil {
		return packageOf(c)
	}
	if name, _ := manifest.SplitSpecifier(e.specifierBehind(entry[1])); e.aboutPackage(name) != nil {
		return name
	}
	return ""
}

// usesOf has the first line in each file that reads a member of a global or calls it. It reads the text, and follows no scopes.
func (e *explainer) usesOf(global string, files []string) (uses []source.Span) {
	use := regexp.MustCompile(`^(?:[ \t]*|[ \t]*[^\s/*].*[^\w$.'"/\n-]|[ \t]*[(\[{!])` + regexp.QuoteMeta(global) + `(?:\??\.\w|[(\[])`)
	for _, file := range files {
		text, err := e.resolver.Project().Files.Text(file, script.MaxSize)
		if err != nil || !strings.Contains(text.Text, global) || e.imports(file, global) {
			continue
		}
		for i, line := range strings.Split(text.Text, "\n") {
			// Every bundler replaces this one.
			if use.MatchString(strings.ReplaceAll(line, "process.env.NODE_ENV", "")) {
				uses = append(uses, text.LineSpan(i+1))
				break
			}
		}
	}
	return uses
}

func (e *explainer) imports(file, name string) bool {
	for _, in := range e.chooser().ImportsIn(file) {
		if bindsAny(in, []string{name}) {
			return true
		}
	}
	return false
}
