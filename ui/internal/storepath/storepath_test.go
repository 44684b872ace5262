package storepath

import (
	"slices"
	"strings"
	"testing"
)

func TestShorten(t *testing.T) {
	for path, want := range map[string]string{
		"node_modules/.pnpm/@ui+slot@1.0.1_react@18.2.0/node_modules/@ui/slot/dist/a.js":   "@ui/slot@1.0.1/dist/a.js",
		"/srv/app/node_modules/.pnpm/ms@2.1.2/node_modules/ms":                             ".pnpm/ms@2.1.2",
		"node_modules/.pnpm/next@13.3.2-canary.13_@babel+core@7.21.4/node_modules/ms/a.js": ".pnpm/next@13.3.2-canary.13/node_modules/ms/a.js",
		"../../node_modules/.pnpm/next@14.0.0(react@18.2.0)/node_modules":                  ".pnpm/next@14.0.0/node_modules",
		"node_modules/.bun/lodash.merge@4.6.2+0f3a/node_modules/lodash.merge/package.json": "lodash.merge@4.6.2/package.json",
	} {
		short, paths := Shorten("It is " + path + ":3, so")
		if short != "It is "+want+":3, so" || !slices.Equal(paths, []string{path}) {
			t.Errorf("%s gave %q and %q", path, short, paths)
		}
	}
}

func TestOtherPathsStay(t *testing.T) {
	text := strings.Join([]string{"node_modules/.pnpm/node_modules/ms", "node_modules/ms/index.js", "node_modules/.prisma/client"}, " ")
	if short, paths := Shorten(text); short != text || paths != nil {
		t.Errorf("got %q and %q", short, paths)
	}
}

func TestFolder(t *testing.T) {
	for name, want := range map[string]string{"next@13.3.2_react@18.2.0": "next@13.3.2…", "ms@2.1.2": "ms@2.1.2", "my_app": "my_app"} {
		if got := Folder(name); got != want {
			t.Errorf("%s gave %s", name, got)
		}
	}
}
