package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
)

// importKind is a way in which an import may fare. N in its texts stands for a number of its own.
type importKind struct {
	name, specifier, statement string
	// target is the file that it led to before the change.
	target string
	// allowed are the verdicts that it may get, by its tool and its file.
	allowed []trace.Status
}

const plainImport, guardedImport = `import "%s";`, `try { await import("%s"); } catch {}`

var importKinds = []importKind{
	{"fine", "./lantern.js", plainImport, "src/lantern.js", []trace.Status{trace.Fine}},
	{"installed", "present", plainImport, "node_modules/present/index.js", []trace.Status{trace.Fine}},
	{"guarded", "guardedN", guardedImport, "node_modules/guardedN/index.js", []trace.Status{trace.Optional}},
	{"optional", "peer", plainImport, "node_modules/peer/index.js", []trace.Status{trace.Optional}},
	{"ignored", "remote/partN.js", plainImport, "node_modules/remote/partN.js", []trace.Status{trace.Ignored}},
	{"unbuilt", "../dist/partN.js", plainImport, "dist/partN.js", []trace.Status{trace.NotBuilt}},
	{"misspelt", "./lantren.js", plainImport, "src/lantren.js", []trace.Status{trace.Fault}},
	{"absent", "absentN", plainImport, "node_modules/absentN/index.js", []trace.Status{trace.Fault, trace.Doubt}},
}

// The places of a file. The entry imports all but the unreached one.
var places = []string{"eager", "lazy", "unreached", "excluded"}

// stack is a tool that runs the project, with the words in which it complains of a specifier in a file.
type stack struct{ script, config, complaint string }

const viteComplaint = `[vite]: Rollup failed to resolve import "%s" from "%s".`

var stacks = []stack{
	{"node src/main.js", "", "Error [ERR_MODULE_NOT_FOUND]: Cannot find package '%s' imported from %s"},
	{"vite build", "export default {};", viteComplaint},
	{"vite build", `import odd from "present"; export default { plugins: [odd()] };`, viteComplaint},
}

type plantedImport struct {
	importKind
	place, file string
}

// plantedProject is in the folder "new". In "old", every import resolves.
type plantedProject struct {
	stack
	t       *testing.T
	dir     string
	imports []plantedImport
}

func plantProject(t *testing.T, seed uint64) plantedProject {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	p := plantedProject{stack: stacks[seed%uint64(len(stacks))], t: t, dir: t.TempDir()}
	files := map[string]string{
		"package.json": `{"name": "app", "type": "module", "scripts": {"build": "` + p.script + `"},
			"dependencies": {"present": "1", "vite": "7"}, "peerDependencies": {"peer": "1"}, "peerDependenciesMeta": {"peer": {"optional": true}}}`,
		"mapview.toml": "[check]\nexclude = [\"src/excluded*\"]\nignore = [\"remote\"]\n",
		".gitignore":   "dist\nnode_modules\n", "src/lantern.js": "", "src/main.js": "",
		"node_modules/present/package.json": `{"name": "present", "version": "1.0.0"}`, "node_modules/present/index.js": "",
		"node_modules/vite/package.json": `{"name": "vite", "version": "7.0.0"}`,
	}
	if p.config != "" {
		files["vite.config.js"], files["index.html"] = p.config, `<script type="module" src="/src/main.js"></script>`
	}
	before := map[string]string{}
	for n := range 10 {
		in := plantedImport{importKind: importKinds[random.IntN(len(importKinds))], place: places[random.IntN(len(places))]}
		numbered := strings.NewReplacer("N", fmt.Sprint(n))
		in.specifier, in.file = numbered.Replace(in.specifier), fmt.Sprintf("src/%s%d.js", in.place, n)
		files[in.file] = fmt.Sprintf(in.statement, in.specifier)
		before[in.file], before[numbered.Replace(in.target)] = files[in.file]+"\n// before", ""
		if in.name == "absent" {
			before["node_modules/"+in.specifier+"/package.json"] = "{}"
		}
		switch in.place {
		case "lazy":
			files["src/main.js"] += fmt.Sprintf("export const later%d = () => import(\"../%s\");\n", n, in.file)
		case "eager", "excluded":
			files["src/main.js"] += fmt.Sprintf("import \"../%s\";\n", in.file)
		}
		p.imports = append(p.imports, in)
	}
	p.write("new", files)
	maps.Copy(files, before)
	p.write("old", files)
	return p
}

func (p plantedProject) write(side string, files map[string]string) {
	for name, text := range files {
		file := filepath.Join(p.dir, side, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			p.t.Fatal(err)
		}
		if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
			p.t.Fatal(err)
		}
	}
}

// reply has the parts of each command's JSON that say how an import fares.
type reply struct {
	exit                     int
	Kind, File, Specifier    string
	Verdict                  trace.Status
	Error                    *struct{ Code string }
	Program                  string
	Guess, Reproduced        bool
	Load, Trace              *reply
	Failures, Doubts, Unread []reply
	Findings, Errors         []reply
	Imports                  json.RawMessage
}

func (p plantedProject) ask(input string, args ...string) (r reply) {
	var out, complaints bytes.Buffer
	r.exit = run(append(args, "-C", filepath.Join(p.dir, "new"), "--format", "json"), strings.NewReader(input), &out, &complaints)
	if err := json.Unmarshal(out.Bytes(), &r); err != nil {
		p.t.Fatalf("%q: %v\n%s", args, err, &complaints)
	}
	return r
}

func kindsIn(replies []reply, file string) (kinds string) {
	for _, r := range replies {
		if r.File == file {
			kinds += r.Kind
		}
	}
	return kinds
}

var findingKinds = map[trace.Status]check.Kind{trace.Fault: check.Unresolved, trace.Doubt: check.Doubt, trace.NotBuilt: check.Unbuilt}

func TestCommandsAgreeOnEachImport(t *testing.T) {
	met := map[trace.Status]bool{}
	for seed := range uint64(15) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			p := plantProject(t, seed)
			verdicts := map[string]reply{}
			for _, in := range p.imports {
				traced := p.traced(in)
				verdicts[in.file], met[traced.Verdict] = traced, true
				p.holdLoad(in, traced)
				p.holdExplain(in, traced)
			}
			p.holdCheck(verdicts, "check")
			p.holdCheck(verdicts, "check", "--load")
			p.holdDiff(verdicts)
		})
	}
	if len(met) != 6 {
		t.Errorf("the projects had only the verdicts %v", met)
	}
}

func (p plantedProject) traced(in plantedImport) reply {
	traced := p.ask("", "trace", in.specifier, "--from", in.file)
	if in.place == "excluded" {
		in.allowed = []trace.Status{trace.Ignored}
	}
	if !slices.Contains(in.allowed, traced.Verdict) || traced.Guess != (in.place == "unreached") || traced.Guess != (traced.Program == "") {
		p.t.Errorf("trace of the %s import in %s: %+v", in.name, in.file, traced)
	}
	if traced.exit != traced.exitByError() || traced.Verdict == trace.Fault && traced.exit != exitFinding {
		p.t.Errorf("trace of the %s import in %s is %s, and exits with %d", in.name, in.file, traced.Verdict, traced.exit)
	}
	return traced
}

func (r reply) exitByError() int {
	switch {
	case r.Error == nil:
		return exitDone
	case r.Error.Code == "UNKNOWN":
		return exitUsage
	}
	return exitFinding
}

func (p plantedProject) holdLoad(in plantedImport, traced reply) {
	loaded := p.ask("", "load", in.file)
	problems, exit := slices.Concat(loaded.Load.Failures, loaded.Load.Doubts, loaded.Load.Unread), traced.exit
	// Vite puts a stub in the place of an optional peer.
	isStubbed := in.name == "optional" && p.config != "" && traced.exit == exitFinding
	if in.statement == guardedImport || isStubbed {
		exit = exitDone
	}
	agrees := traced.Error == nil && len(problems) == 0 || len(problems) == 1 && problems[0].Verdict == traced.Verdict
	if !agrees || loaded.exit != exit || loaded.Program != traced.Program || loaded.Guess != traced.Guess {
		p.t.Errorf("the %s import in %s is %s, but load has %+v in %+v", in.name, in.file, traced.Verdict, problems, loaded)
	}
}

func (p plantedProject) holdExplain(in plantedImport, traced reply) {
	explained := p.ask(fmt.Sprintf(p.complaint, in.specifier, "/build/"+in.file), "explain").Errors
	if len(explained) != 1 || explained[0].Trace == nil {
		p.t.Fatalf("explain finds %+v for the %s import in %s", explained, in.name, in.file)
	}
	// The log names the tool of a file that no program reaches, and so knows better than a guess.
	if e := explained[0]; !traced.Guess && (e.Trace.Verdict != traced.Verdict || e.Program != traced.Program) {
		p.t.Errorf("the %s import in %s is %s, but explain has %s in %q", in.name, in.file, traced.Verdict, e.Trace.Verdict, e.Program)
	}
	isReproduced := explained[0].Reproduced
	if traced.Error == nil && isReproduced || !isReproduced && (traced.Verdict == trace.Fault || traced.Verdict == trace.Doubt) {
		p.t.Errorf("the %s import in %s is %s, but reproduced is %t", in.name, in.file, traced.Verdict, isReproduced)
	}
}

func (p plantedProject) holdCheck(verdicts map[string]reply, args ...string) {
	checked, count, exit := p.ask("", args...), 0, exitDone
	for file, traced := range verdicts {
		want := findingKinds[traced.Verdict]
		if got := kindsIn(checked.Findings, file); got != string(want) {
			p.t.Errorf("the import in %s is %s, but %q finds %q", file, traced.Verdict, args, got)
		}
		if want != "" {
			count++
		}
		if traced.Verdict == trace.Fault {
			exit = exitFinding
		}
	}
	if len(checked.Findings) != count || checked.exit != exit {
		p.t.Errorf("%q exits with %d and has %+v; want %d and %d findings", args, checked.exit, checked.Findings, exit, count)
	}
}

// holdDiff also counts a doubt that fails outright, since the import worked under the same rules before.
func (p plantedProject) holdDiff(verdicts map[string]reply) {
	changed, exit := p.ask("", "diff", "../old", "../new", "--fail-on", "broken"), exitDone
	var imports []reply
	if err := json.Unmarshal(changed.Imports, &imports); err != nil {
		p.t.Fatal(err)
	}
	for _, in := range p.imports {
		file, traced, want := in.file, verdicts[in.file], ""
		if traced.Verdict == trace.Fault || traced.Verdict == trace.Doubt && traced.exit == exitFinding {
			want, exit = "broken", exitFinding
		}
		if got := kindsIn(imports, file); got != want {
			p.t.Errorf("the %s import in %s is %s, but diff has %q", in.name, file, traced.Verdict, got)
		}
	}
	if changed.exit != exit {
		p.t.Errorf("diff exits with %d, want %d", changed.exit, exit)
	}
}
