package scripts

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
)

func commandsOf(line string) string {
	text, _ := json.Marshal(map[string]map[string]string{"scripts": {"a": line, "pack": "webpack -c x.js", "loop": "X=1 npm run loop"}})
	files := tree.NewIndex(tree.NewMemory("/p", map[string]string{
		"package.json":     string(text),
		"web/package.json": `{"scripts": {"pack": "vite build"}}`,
		"tools/pack.js":    "#!/usr/bin/env -S npx tsx\n",
		"bin/again":        "#!/bin/sh\n./bin/again; bin/again\n",
		"bin/flags":        "#!/bin/bash\na=(-x)\na+=(\"y z\")\nvite \"${a[@]}\" $1\nif b; then a+=(c); fi\nvite ${a[@]}",
		"bin/shifts":       "#!/bin/bash\nshift\nvite $1",
		"bin/build": `#!/usr/bin/env bash
HERE="$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)"
cd "$HERE/../web"
export MODE=x
exec node "$HERE/a.js" "$@"
cd "$ELSEWHERE" && node b.js`,
	}))
	project := Project{Files: files, Root: "/p", Workspace: func(name string) string { return map[string]string{"site": "/p/web"}[name] }}
	var found []string
	project.Read = project.Files.Text
	commands, _ := project.Commands("/p")
	for _, c := range commands {
		if c.Script == "a" {
			found = append(found, strings.ReplaceAll(fmt.Sprint(c.Dir, " ", c.Env, " ", c.NodeArgs, " ", c.Program, " ", c.Args), " map[] []", ""))
		}
	}
	return strings.Join(found, "; ")
}

func TestCommandsAreFoundBehindTheirWrappers(t *testing.T) {
	for line, want := range map[string]string{
		"tsc -b && vite build":                                          "/p tsc [-b]; /p vite [build]",
		"cd client && npx --yes vite 'a b'":                             "/p/client vite [a b]",
		"cross-env MODE=${MODE:-x} dotenv -e .env -- next build":        "/p map[MODE:x] [] next [build]",
		`concurrently -k "tsx watch a.ts" "yarn vite"`:                  "/p tsx [watch a.ts]; /p vite []",
		"NODE_ENV=production npm run pack -- --mode none":               "/p map[NODE_ENV:production] [] webpack [-c x.js --mode none]",
		"node --experimental-vm-modules node_modules/jest/bin/jest.js":  "/p map[] [--experimental-vm-modules] jest []",
		"nodemon --watch src --exec ts-node src/a.ts":                   "/p ts-node [src/a.ts]",
		"bun run src/a.ts; bun run pack; pnpm -r build":                 "/p bun [run src/a.ts]",
		"./tools/pack.js --fast":                                        "/p tsx [/p/tools/pack.js --fast]",
		"bin/build --fast":                                              "/p/bin dirname [/p/bin/build]; /p/bin pwd []; /p/web map[MODE:x] [] node [/p/bin/a.js --fast]",
		"(cd web && vite) && tsc":                                       "/p/web vite []; /p tsc []",
		"pnpm --filter site exec vitest; pnpm --filter other exec jest": "/p/web vitest []",
		"yarn workspace site pack --ssr":                                "/p/web vite [build --ssr]",
		"npm run pack -w web -- --ssr":                                  "/p/web vite [build --ssr]",
		"X=1 run-s 'pac*'":                                              "/p map[X:1] [] webpack [-c x.js]",
		"nodemon -r dotenv/config a.js":                                 "/p map[] [-r dotenv/config] node [a.js]",
		"pm2 start a.js --name b":                                       "/p node [a.js]",
		"bin/flags build":                                               "/p vite [-x y z build]; /p b []; /p vite [\x00]",
		"bin/shifts a b":                                                "/p shift []; /p vite [\x00]",
		"sh bin/again":                                                  "",
		"npm run loop":                                                  "",
		"vite 'build":                                                   "",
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
