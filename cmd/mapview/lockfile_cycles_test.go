package main

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
)

// Each package depends on both of the next layer, and the last layer on the first. A command that went down
// every one of the 2^40 ways, or round the cycle, would never end.
func TestCyclesAndDiamondsDoNotMultiplyTheWork(t *testing.T) {
	const layers = 40
	files := map[string]string{}
	for side, version := range map[string]string{"old": "1.0.0", "new": "1.1.0"} {
		needs := func(layer int) string {
			return fmt.Sprintf(`"dependencies": {"a%d": "1", "b%[1]d": "1"}`, layer%layers)
		}
		npm, yarn := `{"lockfileVersion": 3, "packages": {"": {`+needs(0)+"}", ""
		for layer := range layers {
			for _, name := range []string{fmt.Sprint("a", layer), fmt.Sprint("b", layer)} {
				npm += fmt.Sprintf(`, "node_modules/%s": {"version": %q, %s}`, name, version, needs(layer+1))
				yarn += fmt.Sprintf("%s@1:\n  version %q\n  dependencies:\n    a%d \"1\"\n    b%[3]d \"1\"\n", name, version, (layer+1)%layers)
			}
		}
		files["fixed/"+side+"/package-lock.json"], files["open/"+side+"/yarn.lock"] = npm+"}}", yarn
		files["fixed/"+side+"/package.json"], files["open/"+side+"/package.json"] = "{"+needs(0)+"}", "{"+needs(0)+"}"
	}
	dir := treetest.Write(t, files)
	for _, layout := range []string{"fixed", "open"} {
		for _, command := range []string{
			"graph", "graph --format mermaid --focus b39 --toward why", "why b39 --all", "map", "map --format packagemap", "diff ../old . --all",
		} {
			var stdout, stderr bytes.Buffer
			code := run(append([]string{"-C", tree.ToOS(dir + "/" + layout + "/new")}, strings.Fields(command)...), nil, &stdout, &stderr)
			if code != 0 || !strings.Contains(stdout.String(), "b39") || stdout.Len() > 100_000 {
				t.Errorf("%s, %s: exit code %d, %d bytes of output, %s", layout, command, code, stdout.Len(), &stderr)
			}
		}
	}
}
