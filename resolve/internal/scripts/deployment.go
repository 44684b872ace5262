package scripts

import (
	"cmp"
	"encoding/json"
	"iter"
	"path"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// runtimes are the programs that count outside a package's own tasks.
const runtimes = "node tsx ts-node bun deno zx mocha pm2"

// configuredTools count there only where they are given a configuration, since the usual one is found anyway.
const configuredTools = "webpack webpack-cli rspack rollup rolldown vite vitest jest playwright"

func countsInDeployment(c Command) bool {
	return has(runtimes, c.Program) || has(configuredTools, c.Program) && c.Flag("--config", "-c") != "" && !c.IsUnsure
}

// readDeployment finds the files that a Procfile, a Makefile, a Dockerfile or a workflow of GitHub's runs.
func (r *reader) readDeployment() {
	known := len(r.commands)
	entries, _ := r.Files.At(r.home).Entries()
	for _, entry := range entries {
		switch stem, _, _ := strings.Cut(entry.Name, "."); {
		case stem == "Procfile":
			r.readProcfile(r.ownText(tree.Join(r.home, entry.Name)))
		case stem == "Dockerfile":
			r.readDockerfile(r.ownText(tree.Join(r.home, entry.Name)))
		case entry.Name == "Makefile":
			r.readMakefile(r.ownText(tree.Join(r.home, entry.Name)))
		case entry.Name == ".github" && r.home == r.Root:
			r.readWorkflows(tree.Join(r.home, ".github/workflows"))
		}
	}
	kept := slices.DeleteFunc(r.commands[known:], func(c Command) bool { return !countsInDeployment(c) })
	r.commands = r.commands[:known+len(kept)]
}

// LinesOf yields each line with where it starts, joining those that end in a backslash. The text may be nil.
func LinesOf(text *source.File) iter.Seq2[source.Span, string] {
	return func(yield func(source.Span, string) bool) {
		if text == nil {
			return
		}
		var joined strings.Builder
		var at source.Span
		offset := 0
		for whole := range strings.Lines(text.Text) {
			line := strings.TrimRight(whole, "\r\n")
			if at.IsZero() {
				at = source.Span{File: text, Start: offset, End: offset + len(line)}
			}
			offset += len(whole)
			line, goesOn := strings.CutSuffix(line, `\`)
			if joined.WriteString(line); goesOn {
				continue
			}
			if !yield(at, joined.String()) {
				return
			}
			joined.Reset()
			at = source.Span{}
		}
	}
}

func (r *reader) readProcfile(text *source.File) {
	for at, line := range LinesOf(text) {
		if name, command, ok := strings.Cut(line, ":"); ok && !strings.HasPrefix(name, "#") {
			r.read(command, Command{Dir: r.home, Script: name, Source: Process, At: at}, 0)
		}
	}
}

// readDockerfile takes the container's working folder for a copy of the package's.
func (r *reader) readDockerfile(text *source.File) {
	for at, line := range LinesOf(text) {
		instruction, command, _ := strings.Cut(line, " ")
		if !has("CMD ENTRYPOINT", instruction) {
			continue
		}
		c := Command{Dir: r.home, Script: path.Base(text.Path), Source: Container, At: at}
		if json.Unmarshal([]byte(command), &c.Args) == nil {
			r.unwrap(c, 0)
		} else {
			c.Args = nil
			r.read(command, c, 0)
		}
	}
}

var workflowExpression = regexp.MustCompile(`\$\{\{.*?\}\}`)

// unknownOutput is shell for a word that is not known.
const unknownOutput = "$(unknown)"

func (r *reader) readWorkflows(dir string) {
	const mostWorkflows = 60
	entries, _ := r.Files.At(dir).Entries()
	for _, entry := range entries[:min(len(entries), mostWorkflows)] {
		text := r.ownText(tree.Join(dir, entry.Name))
		if text == nil || !mayRunFile.MatchString(text.Text) {
			continue
		}
		var document yaml.Node
		if yaml.Unmarshal([]byte(text.Text), &document) != nil || len(document.Content) == 0 {
			continue
		}
		workflow := document.Content[0]
		jobs := yamlAt(workflow, "jobs").Content
		for i := 0; i+1 < len(jobs); i += 2 {
			usualDir := cmp.Or(workingDirectory(jobs[i+1], "defaults", "run"), workingDirectory(workflow, "defaults", "run"))
			for _, step := range yamlAt(jobs[i+1], "steps").Content {
				if run := yamlAt(step, "run"); r.limit == nil && mayRunFile.MatchString(run.Value) {
					c := Command{Script: jobs[i].Value, Source: Job, At: text.LineSpan(run.Line)}
					c.Dir = tree.FromOS(r.home, cmp.Or(workingDirectory(step), usualDir))
					r.read(workflowExpression.ReplaceAllLiteralString(run.Value, unknownOutput), c, 0)
				}
			}
		}
	}
}

// mayRunFile spares most workflows and steps the parser.
var mayRunFile = regexp.MustCompile(`\.(?:[cm]?[jt]s|sh)\b`)

func workingDirectory(node *yaml.Node, keys ...string) string {
	return yamlAt(yamlAt(node, keys...), "working-directory").Value
}

// yamlAt is an empty node where a key is missing.
func yamlAt(node *yaml.Node, keys ...string) *yaml.Node {
	for _, key := range keys {
		pairs := node.Content
		node = &yaml.Node{}
		for i := 0; i+1 < len(pairs); i += 2 {
			if pairs[i].Value == key {
				node = pairs[i+1]
			}
		}
	}
	return node
}
