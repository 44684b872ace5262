package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readWebTestRunner is for tests that a browser loads from a server, whose plugins resolve the packages.
func readWebTestRunner(r *reading) []*Tool {
	config := r.settle(r.loadConfig(r.Dir))
	const valued = "-c --config --root-dir --group --browsers --port --concurrency --esbuild-target"
	patterns := slices.Concat(r.Operands(valued), r.Flags("--files"))
	if patterns == nil {
		patterns = written(config.Get("files"))
	}
	for _, group := range config.Get("groups").Items() {
		patterns = append(patterns, written(group.Get("files"))...)
	}
	root := r.path(cmp.Or(r.Flag("--root-dir"), config.Get("rootDir").Str()))
	t := r.tool(Tests, "esbuild")
	t.Does, t.Claims = "runs this test in a browser", r.globsFrom(r.Dir, patterns)
	r.useUnknownBundler(t)
	t.Before = append(t.Before, r.fromRoot(root, static.Value{}), stoppingAtRoot(root))
	return []*Tool{r.finish(t)}
}

// stoppingAtRoot is for a path that a browser takes as a URL, in which ".." goes no higher than the server's root.
func stoppingAtRoot(root string) setup.Rule {
	const name = "The server's root, above which no URL leads,"
	return setup.Rule{Setting: "rootDir", Name: name, Ask: func(specifier, from string) setup.Outcome {
		if !strings.HasPrefix(specifier, "../") || !tree.Within(root, from) || tree.Within(root, path.Join(tree.Parent(from), specifier)) {
			return setup.Outcome{}
		}
		served := path.Join("/", tree.Rel(root, tree.Parent(from)), specifier)
		return setup.Outcome{Verdict: setup.Tries, Targets: []string{path.Join(root, served)}, Blames: true}
	}}
}
