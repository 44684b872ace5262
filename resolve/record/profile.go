package record

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// lacking is what a build's settings have that a setup does not. A setting counts though no import has needed it yet.
func (r *recording) lacking(b *build, have *setup.Setup) (custom model.CustomProfile) {
	s := b.settings
	custom.Conditions = b.conditionsBeyond(have)
	if b.runsUnbundled {
		return custom
	}
	if s.MainFields != nil && b.endsWithMain && !slices.Contains(s.MainFields, "main") {
		s.MainFields = append(slices.Clip(s.MainFields), "main")
	}
	if s.MainFields != nil && (!slices.Equal(s.MainFields, have.Rules.MainFields) || have.Unread.MainFields != nil) {
		custom.MainFields = s.MainFields
	}
	extensions := slices.DeleteFunc(slices.Clone(s.Extensions), func(extension string) bool { return !strings.HasPrefix(extension, ".") })
	if len(extensions) > 0 && (!slices.Equal(extensions, have.Rules.Extensions) || have.Unread.Extensions != nil) {
		custom.Extensions = extensions
	}
	if modules := r.portableFolders(s.Modules); len(modules) > 1 && len(have.Modules) != len(modules) {
		custom.Modules = modules
	}
	aliases, families := r.foldFamilies(r.lackingAliases(b, s.Alias, have.Before))
	families = slices.DeleteFunc(families, func(family model.CustomAlias) bool {
		return isRewritten(have.After, family.Find, alias{To: path.Join(r.project.Root, family.To)})
	})
	custom.Alias, custom.Fallback = aliases, slices.Concat(families, r.lackingAliases(b, s.Fallback, have.After))
	return custom
}

func (b *build) conditionsBeyond(have *setup.Setup) (changes []string) {
	seen := b.settings.Conditions
	if seen == nil || sameSet(seen, slices.Concat(have.Rules.Conditions, have.Rules.DefaultConditions)) {
		return nil
	}
	// A profile with conditions of its own has lost the default ones.
	for _, condition := range seen {
		if !slices.Contains(have.Rules.Conditions, condition) && !slices.Contains(changes, condition) {
			changes = append(changes, condition)
		}
	}
	for _, condition := range have.Rules.Conditions {
		if !b.runsUnbundled && !slices.Contains(seen, condition) && !slices.Contains(b.implied, condition) {
			changes = append(changes, "!"+condition)
		}
	}
	return changes
}

func sameSet(a, b []string) bool {
	return slices.Equal(slices.Compact(slices.Sorted(slices.Values(a))), slices.Compact(slices.Sorted(slices.Values(b))))
}

// portableFolders leaves out the node_modules that a tool names by its path, which the search upward finds anyway.
func (r *recording) portableFolders(folders []string) (portable []string) {
	for _, folder := range folders {
		name, isPortable := r.portable(folder)
		if isPortable && (name == folder || !strings.Contains(name, "node_modules")) && !slices.Contains(portable, name) {
			portable = append(portable, name)
		}
	}
	return portable
}

// portable writes an alias's target so that it holds on another machine and after an upgrade.
// It fails for one outside the project, and for one that the next build will name otherwise.
func (r *recording) portable(target string) (written string, isPortable bool) {
	if !isAbsolute(target) {
		// An address or a loader's options may hold a secret, and a relative target means another file for each importer.
		return target, setup.IsBare(target) && !strings.ContainsAny(target, "?!=") && !strings.Contains(target, "//")
	}
	file, root := tree.FromOS("/", target), r.project.Root
	ending := ""
	if strings.HasSuffix(target, "/") {
		ending = "/"
	}
	inStore := strings.LastIndex(file, "/node_modules/")
	switch {
	case file == root:
		return "." + ending, true
	case !tree.Within(root, file), inStore < len(root) && namedByBuild.MatchString(file[len(root):]):
		return "", false
	case inStore < 0 || !strings.Contains(file[len(root):], "/node_modules/."):
		return "./" + tree.Rel(root, file) + ending, true
	}
	// The name of a folder in a store has a version, and that of a link to it has none.
	inPackage := file[inStore+len("/node_modules/"):]
	name, _ := manifest.SplitSpecifier(inPackage)
	for _, modules := range []string{"node_modules/", "node_modules/.pnpm/node_modules/"} {
		if linked := r.project.Files.At(root).At(modules + name); linked.IsDir() && tree.Within(linked.Path(), file) {
			return "./" + modules + inPackage + ending, true
		}
	}
	return "", false
}

// namedByBuild matches a path with a hash or an id below a hidden folder.
var namedByBuild = regexp.MustCompile(`/\.[^/]+/.*[0-9a-f]{8}`)

var absolute = regexp.MustCompile(`^([/\\]|[A-Za-z]:[/\\])`)

func isAbsolute(name string) bool { return absolute.MatchString(name) }

// mostUnused is the number of aliases that a patch carries for later, beside those that an import has used.
const mostUnused = 12

// lackingAliases leaves out those that some rules have already, and a framework's own, into its packages or what it generates,
// that nothing has used.
func (r *recording) lackingAliases(b *build, aliases []alias, have []setup.Rule) (lacking []model.CustomAlias) {
	unused := 0
	for _, a := range aliases {
		to, isPortable := r.portable(a.To)
		custom := model.CustomAlias{Find: a.Find, Pattern: a.Pattern, To: to, Empty: a.Empty}
		if !isPortable && !a.Empty || !isPlainKey(a) || (a.Find == "") == (a.Pattern == "") {
			continue
		}
		example, isUsed := r.exampleOf(b, a)
		switch {
		case example != "" && isRewritten(have, example, a):
		case isUsed:
			lacking = append(lacking, custom)
		case !isInPackage(to) && !r.isGenerated(to) && unused < mostUnused:
			lacking, unused = append(lacking, custom), unused+1
		}
	}
	return lacking
}

func isInPackage(target string) bool {
	return target != "" && !strings.HasPrefix(target, ".") || strings.Contains(target, "node_modules")
}

// isGenerated reports that an alias leads into a hidden folder with none of the project's sources, such as .nuxt.
func (r *recording) isGenerated(target string) bool {
	at := strings.Index(target, "/.")
	if at < 0 {
		return false
	}
	hidden, _, _ := strings.Cut(target[at+1:], "/")
	folder := path.Join(r.project.Root, target[:at], hidden)
	for file := range r.own {
		if tree.Within(folder, file) {
			return false
		}
	}
	return true
}

// isPlainKey is false of an alias for a path, which would name a folder of this machine.
func isPlainKey(a alias) bool {
	start := strings.TrimLeft(a.Pattern, `^\(`)
	return !isAbsolute(a.Find) && (a.Pattern == "" || !strings.HasPrefix(start, "/") && !strings.Contains(a.Pattern, `:\\`))
}

// exampleOf is a specifier to which an alias applies: one that was seen, or else its own key.
func (r *recording) exampleOf(b *build, a alias) (example string, wasSeen bool) {
	ask := setup.Prefix(a.Find, setup.To(""))
	if a.Pattern != "" {
		pattern, err := new(jsregexp.Compiler).Compile(a.Pattern, "")
		if err != nil {
			return "", false
		}
		ask = setup.Pattern(pattern, source.Span{}, false, setup.To(""))
	}
	for _, in := range r.imports {
		if slices.Contains(in.builds, b) && ask(in.request.Specifier, in.from).Verdict == setup.Rewrites {
			return in.request.Specifier, true
		}
	}
	return a.Find, false
}

// isRewritten reports that the first rule for a specifier leads where an alias does.
func isRewritten(rules []setup.Rule, specifier string, a alias) bool {
	target, _, _ := strings.Cut(a.To, "$")
	if isAbsolute(target) {
		target = tree.FromOS("/", target)
	}
	for _, rule := range rules {
		switch found := rule.Ask(specifier, ""); found.Verdict {
		case setup.Passes:
		case setup.Empties:
			return a.Empty
		default:
			return !a.Empty && slices.ContainsFunc(found.Targets, func(other string) bool { return strings.HasPrefix(other, target) })
		}
	}
	return false
}

func isEmptyProfile(c model.CustomProfile) bool {
	lists := len(c.Conditions) + len(c.Extensions) + len(c.Modules) + len(c.Alias) + len(c.Fallback) + len(c.Virtual) + len(c.Externals)
	return lists == 0 && c.MainFields == nil && !c.IgnoreConfig
}
