package complaint

import (
	"slices"
	"strings"
	"testing"
)

func TestASymptomKeepsItsStack(t *testing.T) {
	const log = `Error: Invalid hook call
    at new Knob (file:///app/src/knob.js:2:27)
    at /app/src/main.js:3:1
    at ModuleJob.run (node:internal/modules/esm/module_job:4:5)
    at eval (webpack-internal:///(ssr)/./src/a.js:5:6)
 ❯ serve node_modules/host/index.js:6:7
 ❯ src/plan.test.js:7:8
render@http://localhost:5173/src/b.js:8:9
`
	want := []StackFrame{
		{"Knob", "file:///app/src/knob.js", 2, 27}, {"", "/app/src/main.js", 3, 1}, {"eval", "./src/a.js", 5, 6},
		{"serve", "node_modules/host/index.js", 6, 7}, {"", "src/plan.test.js", 7, 8}, {"render", "http://localhost:5173/src/b.js", 8, 9},
	}
	if got := read(t, strings.NewReader(log))[0].Stack(); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
