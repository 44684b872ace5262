package model

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/berry"
	"github.com/mapview-app/mapview/model/internal/lock/bun"
	"github.com/mapview-app/mapview/model/internal/lock/deno"
	"github.com/mapview-app/mapview/model/internal/lock/npm"
	"github.com/mapview-app/mapview/model/internal/lock/pnpm"
	"github.com/mapview-app/mapview/model/internal/lock/yarn"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

type lockFormat struct {
	file, manager string
	// traces are files that the manager leaves in a project that it installed.
	traces []string
	reader func(lock.Input) (*lock.File, error)
}

func (format *lockFormat) read(in lock.Input) (*lock.File, error) {
	if err := in.CheckUnparsed(); err != nil {
		return nil, err
	}
	file, err := format.reader(in)
	if err != nil {
		return nil, err
	}
	// A renamed lockfile is a copy from some other time, and the manifests beside it are not its own.
	if path.Base(in.Text.Path) != format.file {
		file.Recorded, file.Stale = nil, nil
	}
	return file, nil
}

// lockFormats are in the order of preference when nothing else decides.
var lockFormats = []lockFormat{
	{"pnpm-lock.yaml", "pnpm", []string{"node_modules/.modules.yaml"}, pnpm.Read},
	{"yarn.lock", "yarn", []string{"node_modules/.yarn-integrity", "node_modules/.yarn-state.yml", ".pnp.cjs", ".pnp.js"}, readYarn},
	{"bun.lock", "bun", []string{"node_modules/.bun"}, bun.Read},
	{"npm-shrinkwrap.json", "npm", []string{"node_modules/.package-lock.json"}, npm.Read},
	{"package-lock.json", "npm", []string{"node_modules/.package-lock.json"}, npm.Read},
	{"deno.lock", "deno", []string{"node_modules/.deno"}, deno.Read},
	{"bun.lockb", "bun", nil, bun.Read},
}

// LockfileNames are the names of the lockfiles that mapview knows.
func LockfileNames() []string {
	names := make([]string, len(lockFormats))
	for i, format := range lockFormats {
		names[i] = format.file
	}
	return names
}

// chooseLockfile picks among the lockfiles in a folder by "packageManager", then by who installed it.
func chooseLockfile(root *tree.Node) (chosen *lockFormat, others []string) {
	m, _ := manifest.In(root)
	declared, _, _ := strings.Cut(m.Field("packageManager").Str(), "@")
	declared = cmp.Or(declared, m.Field("devEngines").Get("packageManager").Get("name").Str())
	ignoresShrinkwrap, _ := lock.Input{Root: root}.ManagerIsAtLeast("12.0.0")
	ignoresShrinkwrap = ignoresShrinkwrap && declared == "npm"
	weight := func(format lockFormat) int {
		switch {
		case format.file == "npm-shrinkwrap.json" && ignoresShrinkwrap:
			return -1
		case format.manager == declared:
			return 2
		case slices.ContainsFunc(format.traces, func(name string) bool { return root.At(name) != nil }):
			return 1
		}
		return 0
	}
	present := slices.DeleteFunc(slices.Clone(lockFormats), func(format lockFormat) bool { return !workspace.Has(root, format.file) })
	if len(present) == 0 {
		return nil, nil
	}
	slices.SortStableFunc(present, func(a, b lockFormat) int { return weight(b) - weight(a) })
	for _, other := range present[1:] {
		others = append(others, other.file)
	}
	return &present[0], others
}

// formatOf recognises a lockfile that was named on its own, and may have been renamed.
func formatOf(text *source.File) *lockFormat {
	name := path.Base(text.Path)
	if !slices.Contains(LockfileNames(), name) {
		name = nameByContent(text.Text)
	}
	if at := slices.Index(LockfileNames(), name); at >= 0 {
		return &lockFormats[at]
	}
	return nil
}

var signatures = []struct {
	file    string
	pattern *regexp.Regexp
}{
	{"bun.lockb", regexp.MustCompile(`^` + regexp.QuoteMeta(bun.BinaryHeader))},
	{"pnpm-lock.yaml", regexp.MustCompile(`(?m)^lockfileVersion:`)},
	{"yarn.lock", regexp.MustCompile(`(?m)^(# yarn lockfile v|"?__metadata"?:|\S.*@.*:\r?\n\s+version ")`)},
	{"bun.lock", regexp.MustCompile(`"workspaces"\s*:\s*\{\s*""\s*:`)},
	{"package-lock.json", regexp.MustCompile(`"lockfileVersion"\s*:`)},
	{"deno.lock", regexp.MustCompile(`^\s*\{\s*"version"\s*:\s*"\d+"\s*(\}|,\s*"(packages|specifiers|jsr|npm|redirects|remote|workspace)")`)},
}

// nameByContent goes by the start of a file, where each format has its signature.
func nameByContent(text string) string {
	const head = 16 << 10
	for _, signature := range signatures {
		if signature.pattern.MatchString(text[:min(len(text), head)]) {
			return signature.file
		}
	}
	return ""
}

// readYarn tells apart the two formats that share the name yarn.lock.
func readYarn(in lock.Input) (*lock.File, error) {
	if strings.HasPrefix(strings.TrimSpace(in.Text.Text), "{") {
		return nil, in.Text.Errorf("it is in JSON, as Yarn's versions after 4 write it, which mapview does not read yet")
	}
	for _, key := range []string{"__metadata:", `"__metadata":`} {
		if strings.HasPrefix(in.Text.Text, key) || strings.Contains(in.Text.Text, "\n"+key) {
			return berry.Read(in)
		}
	}
	return yarn.Read(in)
}
