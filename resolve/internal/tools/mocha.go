package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

const (
	mochaConfigs = ".mocharc.cjs .mocharc.js .mocharc.mjs .mocharc.yaml .mocharc.yml .mocharc.jsonc .mocharc.json"
	mochaFlags   = scripts.NodeFlags + " --config --package --opts --spec --extension --file --ignore --exclude -n --node-option " +
		"-R --reporter -O --reporter-option --reporter-options -u --ui -t --timeout --timeouts -s --slow --retries -j --jobs " +
		"-g --grep -f --fgrep --global --globals --watch-files --watch-ignore --watch-extensions --compilers --project"
)

var mochaConfigNames = strings.Fields(mochaConfigs)

// mochaOptions are merged from the command line, the configuration and package.json.
type mochaOptions struct {
	*reading
	line   scripts.Command
	layers []static.Value
}

// list joins the values of an option under all its names.
func (o mochaOptions) list(names ...string) (values []string) {
	for _, name := range names {
		values = append(values, o.line.Flags("--"+name, "-"+name)...)
		for _, layer := range o.layers {
			values = append(values, o.deciding(layer.Get(name))...)
		}
	}
	return values
}

func (o mochaOptions) isOn(name string) bool {
	return o.line.Has("--"+name) || slices.ContainsFunc(o.layers, func(layer static.Value) bool { return layer.Get(name).IsTrue() })
}

func (r *reading) mochaOptions() mochaOptions {
	o := mochaOptions{reading: r, line: r.Command}
	file := ""
	if named := r.Flag("--config"); named != "" {
		file = r.namedOrFirstConfig(named)
	}
	for dir := range tree.Upward(r.Dir) {
		if file != "" || r.Has("--no-config") || !tree.Within(r.project.Root, dir) {
			break
		}
		file = r.firstFile(dir, mochaConfigNames...)
	}
	o.layers = []static.Value{r.settings(file)}
	if file != "" {
		o.layers = append(o.layers, r.settings(""))
	}
	// Mocha 8 dropped this file of arguments.
	text, err := r.project.Settings(r.path(cmp.Or(r.Flag("--opts"), "test/mocha.opts")), longestSettings)
	if err == nil && !r.version.atLeast("8.0.0") {
		o.line.Args = slices.Concat(strings.Fields(text.Text), r.Args)
	}
	return o
}

func readMocha(r *reading, hook hookKind) []*Tool {
	o := r.mochaOptions()
	flags := asFlags("--require", o.list("require", "r"))
	for _, name := range []string{"import", "loader", "experimental-loader", "conditions", "experimental-specifier-resolution"} {
		flags = append(flags, asFlags("--"+name, o.list(name))...)
	}
	for _, option := range o.list("node-option", "n") {
		for part := range strings.SplitSeq(option, ",") {
			flags = append(flags, "--"+part)
		}
	}
	var extensions []string
	for _, compiler := range o.list("compilers") {
		extension, module, _ := strings.Cut(compiler, ":")
		flags, extensions = append(flags, "--require", module), append(extensions, "js", extension)
	}
	for _, written := range o.list("extension") {
		for extension := range strings.SplitSeq(written, ",") {
			extensions = append(extensions, strings.TrimPrefix(extension, "."))
		}
	}
	run := testRun{launch: r.launchWith(append(flags, asFlags("--project", o.list("p", "project"))...)...), setup: r.ownFiles(o.list("file"))}
	if run.hook = hook; script.IsSource(r.config) {
		run.registrars = []string{r.config}
	}
	run.isTest = r.matcher(append(o.specs(extensions), excluding(o.list("ignore", "exclude"))...))
	return r.tests(run)
}

// specs are patterns for the tests. A name with no extension may be a folder or a file.
func (o mochaOptions) specs(extensions []string) []string {
	places := slices.Concat(o.line.Operands(mochaFlags), o.list("spec"))
	if len(places) == 0 {
		places = []string{"test"}
	}
	ending := "." + plainExtensions
	if extensions != nil {
		ending = ".{" + strings.Join(extensions, ",") + "}"
	}
	inFolder := "*" + ending
	if o.isOn("recursive") {
		inFolder = "**/" + inFolder
	}
	patterns := o.patternsIn(places, inFolder)
	for _, place := range places {
		if !o.isDir(o.path(place)) {
			patterns = append(patterns, place+ending)
		}
	}
	return patterns
}
