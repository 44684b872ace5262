package tools

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/trace"
)

// reading is one reader at work on one command.
type reading struct {
	*Finder
	scripts.Command
	reader *reader
	home   string
	// wanted is the profile that was asked for by name, if any was.
	wanted  string
	version version
	// nodeEnv is what the tool sets NODE_ENV to, if the script does not.
	nodeEnv string
	// defaultMode is webpack's mode where the configuration has none, if the tool that starts webpack gives one.
	defaultMode string
	// hasPathsPlugin is set if that tool gives webpack a plugin for the "paths" of a tsconfig.
	hasPathsPlugin bool
	// config is the file that was loaded first.
	config string
	// unreadWhole is why nothing of a configuration is known, if that is so.
	unreadWhole string
	// wrappers are the packages whose functions the configuration was passed through.
	wrappers []static.Value
	// earlier are the package's programs that were found before, and namedCode are the files that the configuration has the tool load.
	earlier   []*Tool
	namedCode []string

	evaluator *static.Machine
	settled   int
}

func (f *Finder) newReading(reader *reader, home string, command scripts.Command, wanted string) *reading {
	version := f.versionOf(command.Dir, reader.packages)
	return &reading{Finder: f, Command: command, reader: reader, home: cmp.Or(command.Package, home), wanted: wanted, version: version}
}

// programs are those that the command makes, and then the one that loads their configuration.
func (r *reading) programs() []*Tool {
	found := r.reader.read(r)
	for _, t := range found {
		t.Rules.Approximate = t.Rules.Approximate || r.IsUnsure
		t.isAbsent = t.Role == Tests && r.isAbsent()
		// A runner that only another package brings is run by that one, with settings of its own.
		isBrought := r.Script == "" && r.config == "" && r.reader.packages != "" && r.declarer(r.home, r.reader.packages) == nil
		t.isNeverRun = t.isNeverRun || t.Role == Tests && isBrought
	}
	if r.wanted == "" {
		found = append(found, r.configLoaders()...)
	}
	r.noteFiles()
	return found
}

func (r *reading) machine() *static.Machine {
	if r.evaluator == nil {
		env := map[string]string{}
		if r.nodeEnv != "" {
			env["NODE_ENV"] = r.nodeEnv
		}
		if r.Script != "" {
			env["npm_lifecycle_event"] = r.Script
		}
		maps.Copy(env, r.Env)
		r.evaluator = static.New(static.Host{
			Files: r.project.Files, Root: r.project.Repository(), Dir: r.Dir, Env: env, Args: r.Args,
			Budget: r.budget, Resolve: r.locateOrSource, Glob: r.matching,
		})
	}
	return r.evaluator
}

// locateOrSource takes the source of a workspace that is not built yet, as a shared configuration often is.
func (f *Finder) locateOrSource(specifier, from string) *tree.Node {
	file := f.locate(specifier, from)
	if dir := f.Installed(from, specifier); file == missing && dir != nil && packageOf(specifier) == specifier && !tree.InNodeModules(dir.Path()) {
		for _, source := range []string{"./src/index", "./index"} {
			if file == missing {
				file = f.locate(source, tree.Join(dir.Path(), "_"))
			}
		}
	}
	return f.project.Files.At(file)
}

// missing is a path that no tree has.
const missing = "/\x00"

// locate finds the file for an import in a configuration, as leniently as any loader does.
func (f *Finder) locate(specifier, from string) string {
	return f.locations.Get([2]string{specifier, from}, func() string { return f.findLocation(specifier, from) })
}

func (f *Finder) findLocation(specifier, from string) string {
	loader := f.plain.Get(request{}, func() *Tool {
		rules := ownRules("tsx")
		rules.Extensions = []string{".js", ".ts", ".json", ".mjs", ".cjs", ".mts", ".cts", ".tsx", ".jsx"}
		return &Tool{Setup: setup.Setup{Rules: rules, TSConfig: f.readableConfig}}
	})
	for _, mode := range []trace.Mode{trace.Require, trace.Import} {
		if result := dispatch.Ask(f.project, &loader.Setup, specifier, from, mode); result.Path != "" {
			return result.Path
		}
	}
	return missing
}

func (r *reading) path(written string) string { return tree.FromOS(r.Dir, written) }

func (r *reading) short(file string) string { return tree.Short(r.project.Root, file) }

// loadConfig evaluates the file that --config names, or else the first of the tool's own in a folder.
func (r *reading) loadConfig(dir string, more ...string) static.Value {
	if named := r.Flag("--config", "-c"); named != "" {
		file := r.locate(r.path(named), r.path("_"))
		if file == missing {
			unread := r.machine().Unknown("the script's --config names " + named + ", which is not there")
			unread.At = r.At
			return unread
		}
		return r.load(file)
	}
	return r.load(r.firstFile(dir, slices.Concat(r.reader.configNames(), more)...))
}

// load is undefined for no file.
func (r *reading) load(file string) static.Value {
	if file == "" || file == missing {
		return static.Value{}
	}
	r.config = cmp.Or(r.config, file)
	return r.machine().Load(r.project.Files.At(file))
}

func (r *reading) noteFiles() {
	if r.evaluator != nil {
		for _, file := range r.evaluator.Read() {
			r.configs.Store(file, true)
		}
	}
}

const (
	mostWrappers = 16
	mostSettling = 2000
)

// settle gives the object that a configuration comes to: it calls a function, and looks through withPlugin(config).
func (r *reading) settle(v static.Value, args ...static.Value) static.Value {
	for range mostWrappers {
		r.settled++
		if r.settled > mostSettling {
			return r.machine().Unknown("it has too many wrappers")
		}
		switch options := v.Options(); {
		case v.Kind == static.Function:
			v = r.machine().Call(v, args...)
		case v.Kind != static.Unknown:
			r.addWrappers(r.machine().Receivers(v, v.Get("resolve"), v.Get("resolve", "alias"))...)
			return v
		case len(options) > 1:
			first := r.settle(options[0], args...)
			if slices.ContainsFunc(options[1:], func(other static.Value) bool { return !r.settle(other, args...).Is(first) }) {
				return v
			}
			return first
		default:
			inner := slices.IndexFunc(v.Args(), func(arg static.Value) bool {
				return arg.Kind == static.Object || arg.Kind == static.Function || len(arg.Args()) > 0 || len(arg.Options()) > 1
			})
			if v.Package() == "" || inner < 0 && !isKnownPlugin(v.Package()) {
				r.unreadWhole = v.Why()
				return v
			}
			r.addWrappers(v)
			if inner < 0 {
				return static.Value{}
			}
			v = v.Arg(inner)
		}
	}
	return v
}

func (r *reading) addWrappers(calls ...static.Value) {
	for _, call := range calls {
		if !slices.ContainsFunc(r.wrappers, func(other static.Value) bool { return other.Package() == call.Package() }) {
			r.wrappers = append(r.wrappers, call)
		}
	}
}

func (r *reading) object(pairs map[string]static.Value) static.Value {
	var entries []static.Entry
	for _, key := range slices.Sorted(maps.Keys(pairs)) {
		entries = append(entries, static.Entry{Key: key, Value: pairs[key]})
	}
	return r.machine().Object(entries...)
}

// tool starts a tool under a built-in profile.
func (r *reading) tool(role Role, profile string) *Tool {
	t := &Tool{Role: role, Does: [...]string{"runs this test", "runs this file", "builds this file", "compiles this file"}[role]}
	t.Task = cmp.Or(r.Script, taskWord(r.reader.name))
	t.Rules, t.Tool, t.Version = ownRules(profile), r.version.label(r.reader.name), string(r.version)
	t.Reader, t.ConfigFile = r.reader.name, r.config
	t.NodeEnv = cmp.Or(r.Env["NODE_ENV"], r.nodeEnv)
	switch config := cmp.Or(r.config, r.firstFile(r.home, r.reader.configNames()...)); {
	case r.Script != "":
		t.Origin, t.At = r.short(r.At.File.Path)+", "+r.Origin(), r.At
	case config != "":
		t.Origin, t.At = r.short(config), r.firstLine(config)
	default:
		t.Origin, t.At = r.short(tree.Join(r.home, "package.json")), r.manifest(r.home).Span(r.reader.field)
	}
	return t
}

func (f *Finder) firstLine(file string) source.Span {
	if text, err := f.project.Settings(file, 1<<20); err == nil {
		return text.LineSpan(1)
	}
	return source.Span{}
}

// doubt is for a setting whose value is unknown.
func (r *reading) doubt(setting string, v static.Value) *setup.Doubt {
	where := r.short(r.config)
	if !v.At.IsZero() {
		where = r.short(v.At.File.Path)
	}
	doubt := &setup.Doubt{Text: setting + " in " + where + " cannot be read: " + v.Why(), At: v.At}
	if v.Why() == r.unreadWhole {
		doubt.Text = r.short(r.config) + " cannot be read: " + v.Why()
	}
	if v.At.End == 0 {
		doubt.At = source.Span{}
	}
	return doubt
}

// list reads a list of strings, in which "..." stands for the usual ones. It is nil if the value is not set, or unknown.
func (r *reading) list(t *Tool, setting string, v static.Value, usual []string, unread **setup.Doubt) []string {
	written, unknown := v.Strings()
	if unknown.IsSet() {
		*unread = r.doubt(setting, unknown)
	}
	if unknown.IsSet() || !v.IsSet() {
		return nil
	}
	list := []string{}
	for _, item := range written {
		if item == "..." {
			list = append(list, usual...)
		} else {
			list = append(list, item)
		}
	}
	t.say(setting, v.At, "is", list)
	return list
}

func (r *reading) readExtensions(t *Tool, setting string, v static.Value) {
	if list := r.list(t, setting, v, t.Rules.Extensions, &t.Unread.Extensions); list != nil {
		t.Rules.Extensions, t.Rules.PackageExtensions = list, nil
	}
}

func (r *reading) readMainFields(t *Tool, setting string, v static.Value) {
	if list := r.list(t, setting, v, t.Rules.MainFields, &t.Unread.MainFields); list != nil {
		t.Rules.MainFields, t.Rules.Switches.PrefersMain = list, ""
	}
}

// paths collects the strings of an entry option, however it is nested, as paths from a folder.
func paths(dir string, v static.Value) (list []string) {
	for _, name := range written(v) {
		list = append(list, tree.FromOS(dir, name))
	}
	return list
}

// enter adds the entries that are there, with or without their extensions.
func (r *reading) enter(t *Tool, names ...string) {
	for _, name := range names {
		if strings.ContainsAny(name, "*{") {
			t.Entries = append(t.Entries, r.expand(name)...)
		} else if file := r.locate(name, r.path("_")); file != missing && !tree.InNodeModules(file) {
			t.Entries = append(t.Entries, file)
		}
	}
}

// holdEntries gives a tool the folders of its entries for a territory, and all of src if they lie in it.
func (r *reading) holdEntries(t *Tool) {
	for _, entry := range t.Entries {
		if dir := tree.Parent(entry); !slices.Contains(t.Territory, dir) {
			t.Territory = append(t.Territory, dir)
		}
	}
	if src := r.path("src"); len(t.Entries) == 0 || slices.ContainsFunc(t.Entries, func(entry string) bool { return tree.Within(src, entry) }) {
		t.Territory = append(t.Territory, src)
	}
}

// located finds the files that some paths name, with or without their extensions.
func (r *reading) located(names []string) (files []string) {
	for _, name := range names {
		if file := r.locate(name, r.path("_")); file != missing {
			files = append(files, file)
		}
	}
	return files
}
