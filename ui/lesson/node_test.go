package lesson

import (
	"cmp"
	"encoding/json"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
	"github.com/mapview-app/mapview/resolve/trace"
)

// askNode prints what Node makes of one import. Its hooks stop an import before any of the lesson's code runs.
const askNode = `
import { createRequire, register, isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
const [specifier, from, mode] = process.argv.slice(2), parentURL = pathToFileURL(from).href;
const hooks = ` + "`" + `
export async function resolve(asked, context, next) {
  if (asked !== "ask:") return next(asked, context);
  const found = await next(${JSON.stringify(specifier)}, { ...context, parentURL: ${JSON.stringify(parentURL)} });
  return { ...found, shortCircuit: true };
}
export async function load(url, context, next) {
  const loaded = await next(url, url.endsWith(".json") ? { ...context, importAttributes: { type: "json" } } : context).catch((error) => {
    if (error.code === "ERR_UNKNOWN_BUILTIN_MODULE") throw error;
    return {};
  });
  return { format: "module", shortCircuit: true, source: "export default " + JSON.stringify({ url, format: loaded.format }) };
}` + "`" + `;
let answer;
try {
  if (mode === "require") {
    const found = createRequire(from).resolve(specifier);
    answer = { url: isBuiltin(found) ? found.replace(/^(node:)?/, "node:") : pathToFileURL(found).href };
  } else {
    register("data:text/javascript," + encodeURIComponent(hooks));
    answer = (await import("ask:")).default;
  }
} catch (error) {
  answer = { code: error.code ?? error.name };
}
console.log(JSON.stringify(answer));
`

type nodeAnswer struct{ URL, Format, Code string }

// installedNodes finds a Node for each profile that it can: the pinned ones, and then the one on the PATH.
func installedNodes() map[string]string {
	tools := cmp.Or(os.Getenv("MAPVIEW_TOOLS"), filepath.Join(os.TempDir(), "mapview-tools"))
	programs, _ := filepath.Glob(filepath.Join(tools, "node*", "node_modules", "node-*", "bin", "node"))
	nodes := map[string]string{}
	for _, program := range append(programs, "node") {
		if line, err := exec.Command(program, "-p", "parseInt(process.versions.node)").Output(); err == nil {
			profile := "node" + strings.TrimSpace(string(line))
			nodes[profile] = cmp.Or(nodes[profile], program)
		}
	}
	return nodes
}

func TestLessonsAgreeWithRealNode(t *testing.T) {
	nodes := installedNodes()
	if len(nodes) == 0 {
		t.Skip("there is no Node on the PATH or under $MAPVIEW_TOOLS")
	}
	asker := tree.ToOS(treetest.Write(t, map[string]string{"ask.mjs": askNode}) + "/ask.mjs")
	checked, unanswered := 0, 0
	for _, l := range BuiltIn() {
		root := treetest.Write(t, l.Files)
		for i := range l.Pages {
			shown := l.Run(l.Files, i).Trace
			if shown == nil || !strings.HasPrefix(shown.Query.Profile, "node") {
				continue
			}
			node := nodeFor(nodes, l, i, shown)
			if node == "" {
				unanswered++
				continue
			}
			checked++
			if got, want := ask(t, node, asker, root, shown); got != want {
				t.Errorf("%s, page %d: Node says %+v, and the lesson %+v", l.ID, i+1, got, want)
			}
		}
	}
	t.Logf("checked %d pages; %d need a line of Node that is not here", checked, unanswered)
	if checked == 0 {
		t.Skip("no Node here is of a line that has a profile")
	}
}

// nodeFor is the Node of the page's own line, or else one under whose profile the page has the same answer.
func nodeFor(nodes map[string]string, l *Lesson, page int, shown *trace.Trace) string {
	if own := nodes[shown.Query.Profile]; own != "" {
		return own
	}
	for profile, node := range nodes {
		other := *l
		other.Pages = slices.Clone(l.Pages)
		other.Pages[page].Profile, other.Pages[page].Mode = profile, string(shown.Query.Mode)
		if t := other.Run(l.Files, page).Trace; t != nil && answerOf(t) == answerOf(shown) {
			return node
		}
	}
	return ""
}

// answerOf leaves out the format under require, which Node tells only by running the file.
func answerOf(t *trace.Trace) nodeAnswer {
	if t.Failure != nil {
		return nodeAnswer{Code: t.Failure.Code}
	}
	if t.Query.Mode == trace.Require {
		return nodeAnswer{URL: t.URL}
	}
	return nodeAnswer{URL: t.URL, Format: string(t.Format)}
}

func ask(t *testing.T, node, asker, root string, shown *trace.Trace) (got, want nodeAnswer) {
	t.Helper()
	q := shown.Query
	onDisk := func(name string) string { return tree.ToOS(path.Join(root, tree.Rel(Root, name))) }
	from := onDisk(q.From)
	if info, err := os.Stat(from); err == nil && info.IsDir() {
		from = filepath.Join(from, "referrer.js")
	}
	var args []string
	for _, condition := range q.Conditions {
		args = append(args, "--conditions="+condition)
	}
	if q.PackageMap != "" {
		args = append(args, "--experimental-package-map="+onDisk(q.PackageMap))
	}
	specifier := mounts{{from: Root, to: root}}.text(q.Specifier)
	printed, err := exec.Command(node, append(args, asker, specifier, from, string(q.Mode))...).Output()
	if err == nil {
		err = json.Unmarshal(printed, &got)
	}
	if err != nil {
		t.Errorf("%s, asked for %s: %v", node, q.Specifier, err)
	}
	got.URL = strings.Replace(got.URL, fileurl.FromPath(root, true), "file://"+Root, 1)
	return got, answerOf(shown)
}
