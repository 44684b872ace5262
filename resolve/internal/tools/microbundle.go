package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readMicrobundle follows Microbundle 0.15, which sets Rollup up from its flags and the package.json.
func readMicrobundle(r *reading) []*Tool {
	if dir := r.Flag("--cwd"); dir != "" {
		r.Dir = r.path(dir)
		r.home = r.homeOf(r.path("_"))
	}
	m, isForNode := r.machine(), r.Flag("--target") == "node"
	side := "browser"
	if isForNode {
		side = "node"
	}
	t := r.nodeResolveTool(r.object(map[string]static.Value{
		"mainFields": m.Texts("module", "jsnext", "main"), "browser": static.Boolean(!isForNode), "exportConditions": m.Texts(side),
		"extensions": m.Texts(".mjs", ".js", ".jsx", ".json", ".node"), "preferBuiltins": static.Boolean(isForNode),
	}))
	t.addConditions("!production", "!development")
	var rules []setup.Rule
	for pair := range strings.SplitSeq(r.Flag("--alias"), ",") {
		if key, target, isPair := strings.Cut(pair, "="); isPair {
			rules = append(rules, setup.Rule{Setting: "alias", Name: setup.AliasName(key), At: r.At, Ask: setup.Prefix(key, setup.To(target))})
		}
	}
	switch named := r.Flag("--external"); named {
	case "none":
	case "":
		rules = append(rules, r.dependenciesLeftOut("dependencies peerDependencies", static.Value{})...)
	default:
		rules = append(rules, r.dependenciesLeftOut("peerDependencies", static.Value{})...)
		for name := range strings.SplitSeq(named, ",") {
			rules = append(rules, leftOut("--external", static.Text(name), setup.Prefix)...)
		}
		// Each is a regular expression.
		t.Rules.Approximate = strings.ContainsAny(named, `*+?[(|\^$`)
	}
	t.Before = append(rules, t.Before...)
	entries := slices.DeleteFunc(r.Operands(microbundleValuedFlags), func(word string) bool { return has("build watch true false", word) })
	if entries = append(entries, r.Flags("-i", "--entry")...); len(entries) == 0 {
		entries = r.manifest(r.home).Field("source").Strings()
	}
	if len(entries) == 0 {
		entries = []string{r.firstFile(r.Dir, strings.Fields("src/index.ts src/index.tsx src/index.js index.ts index.tsx index.js")...)}
	}
	r.enterPatterns(t, r.Dir, m.Texts(entries...))
	if slices.ContainsFunc(entries, func(entry string) bool { return strings.HasSuffix(strings.TrimSuffix(entry, "x"), ".ts") }) {
		t.addExtensions([]string{".ts", ".tsx"})
		r.useProjectPaths(t, r.Dir, r.Flag("--tsconfig"))
		t.Brings = append(t.Brings, "tslib")
	}
	t.Rules.Approximate = t.Rules.Approximate || r.version.before("0.15.0")
	r.applyBabel(t)
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}

const microbundleValuedFlags = "-i --entry -o --output -f --format --external --name --target --tsconfig --globals --alias --define " +
	"--cwd --jsx --jsxFragment --jsxImportSource --css"

// readTsdx follows TSDX 0.14, which leaves out all but paths, even what a tsconfig's "paths" would match.
func readTsdx(r *reading) []*Tool {
	m := r.machine()
	t := r.nodeResolveTool(r.object(map[string]static.Value{
		"extensions": m.Texts(".mjs", ".js", ".json", ".node", ".jsx", ".ts", ".tsx"),
	}))
	t.Before = append(t.Before, r.unresolvedPackages())
	t.Before[len(t.Before)-1].Name = "Being a package"
	entries := r.Flags("-i", "--entry")
	if entries == nil {
		entries = []string{"src/index"}
	}
	r.enterPatterns(t, r.Dir, m.Texts(entries...))
	t.Rules.Approximate = r.version.before("0.14.0") || r.version.atLeast("0.15.0")
	if config := r.firstFile(r.Dir, "tsdx.config.js"); config != "" {
		t.Rules.Approximate, t.Doubts = true, append(t.Doubts, r.unreadConfig(config))
	}
	t.Brings = append(t.Brings, "tslib")
	t.After = append(t.After, r.unlessTypeScriptFinds(r.reader.name))
	r.applyBabel(t)
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}
