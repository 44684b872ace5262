package scripts

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

func commandsOf(line string) string {
	text, _ := json.Marshal(map[string]map[string]string{"scripts": {"a": line, "pack": "webpack -c x.js", "loop": "X=1 npm run loop"}})
	m, _ := manifest.In(tree.NewIndex(tree.NewMemory("/p", map[string]string{"package.json": string(text)})).At("/p"))
	var found []string
	for _, c := range Of(m, "/p") {
		if c.Script == "a" {
			found = append(found, strings.ReplaceAll(fmt.Sprint(c.Dir, " ", c.Env, " ", c.NodeArgs, " ", c.Program, " ", c.Args), " map[] []", ""))
		}
	}
	return strings.Join(found, "; ")
}

func TestCommandsAreFoundBehindTheirWrappers(t *testing.T) {
	for line, want := range map[string]string{
		"tsc -b && vite build":                                         "/p tsc [-b]; /p vite [build]",
		"cd client && npx --yes vite 'a b'":                            "/p/client vite [a b]",
		"cross-env MODE=${MODE:-x} dotenv -e .env -- next build":       "/p map[MODE:x] [] next [build]",
		`concurrently -k "tsx watch a.ts" "yarn vite"`:                 "/p tsx [watch a.ts]; /p vite []",
		"NODE_ENV=production npm run pack -- --mode none":              "/p map[NODE_ENV:production] [] webpack [-c x.js --mode none]",
		"node --experimental-vm-modules node_modules/jest/bin/jest.js": "/p map[] [--experimental-vm-modules] jest []",
		"nodemon --watch src --exec ts-node src/a.ts":                  "/p ts-node [src/a.ts]",
		"bun run src/a.ts; bun run pack; pnpm -r build":                "/p bun [run src/a.ts]",
		"npm run loop": "",
		"vite 'build":  "",
	} {
		if got := commandsOf(line); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", line, got, want)
		}
	}
}

func FuzzOf(f *testing.F) {
	f.Add(`cd a && cross-env A="b c" npx -p x node -r y node_modules/.bin/z | concurrently "npm run pack -- $X"`)
	f.Fuzz(func(t *testing.T, line string) {
		if first, again := commandsOf(line), commandsOf(line); first != again {
			t.Errorf("%s, and then %s", first, again)
		}
	})
}
