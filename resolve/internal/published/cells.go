package published

import (
	"context"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// attempt is what the resolver and the loader say of one entry under one tool.
type attempt struct {
	entry
	tool
	query trace.Query
	trace.Result
	// conditions are those that were chosen on the way.
	conditions []string
	// load is nil where there is nothing to load.
	load *trace.Load
}

// The words of a table.
const (
	loadsWord   = "ok"
	notForWord  = "-"
	peerWord    = "peer"
	untypedWord = "untyped"
)

var statusWords = map[trace.Status]string{
	trace.Fault: "FAIL", trace.Doubt: "doubt", trace.Unanswered: "unknown", trace.NotBuilt: "not built",
}

// fillRows loads a few rows at a time on all cores, and judges them in order, so that the findings never vary.
func (c *checker) fillRows(ctx context.Context) error {
	const batch = 32
	for entries := range slices.Chunk(c.entries(), batch) {
		var attempts []attempt
		for _, e := range entries {
			for _, t := range c.tools {
				attempts = append(attempts, attempt{entry: e, tool: t})
			}
		}
		attempts = parallel.Map(attempts, func(a attempt) attempt { return c.try(ctx, a) })
		if err := ctx.Err(); err != nil {
			return err
		}
		for attempts := range slices.Chunk(attempts, len(c.tools)) {
			c.addRow(attempts)
		}
	}
	return nil
}

func (c *checker) try(ctx context.Context, a attempt) attempt {
	options := loader.Options{Sizes: true, Lazy: true}
	a.query = trace.Query{Profile: a.Profile, Mode: a.Mode, Conditions: append([]string{}, c.options.Conditions...)}
	if a.command != nil {
		if !a.isNode() || a.Mode == trace.Require {
			a.query = trace.Query{}
			return a
		}
		file := tree.Below(c.install.Dir, a.command.file)
		a.query.Specifier, a.Result = "./"+tree.Rel(c.install.Root, file), trace.Result{Path: file}
		if !c.packed.Shipped(a.command.file).IsFile() {
			a.Result = trace.Result{Failure: &trace.Failure{Cause: trace.TargetMissing, Path: file}}
		} else if c.isRunByNode(a.command.file) {
			// Only a cancelled load gives an error, since the file and the profile are there.
			a.load, _ = c.loader.File(ctx, trace.Query{From: file, Profile: a.Profile, Conditions: a.query.Conditions}, options)
		}
		return a
	}
	a.query.Specifier = c.Name + a.name[1:]
	t := c.resolver.Record(a.query)
	a.Result = t.Result
	for _, step := range t.Steps {
		if step.Kind == trace.Condition && step.Outcome == trace.Chosen {
			a.conditions = append(a.conditions, step.Subject)
		}
	}
	if a.loads(a.Path) {
		a.load, _ = c.loader.Import(ctx, a.query, options)
	}
	return a
}

// firstLine is empty for a file that cannot be read.
func (c *checker) firstLine(file string) string {
	text, _ := c.packed.Shipped(file).Bytes(script.MaxSize)
	line, _, _ := strings.Cut(string(text[:min(len(text), 200)]), "\n")
	return line
}

func (c *checker) isRunByNode(file string) bool {
	command, hasShebang := strings.CutPrefix(c.firstLine(file), "#!")
	words := strings.Fields(command)
	return !hasShebang && isJavaScript(file) || hasShebang && len(words) > 0 && path.Base(words[len(words)-1]) == "node"
}

func (c *checker) addRow(attempts []attempt) {
	row := &Row{Name: attempts[0].name, Pattern: attempts[0].pattern}
	for _, a := range attempts {
		row.Cells = append(row.Cells, c.cellOf(a))
	}
	c.compareTypes(row)
	isForNobody := !slices.ContainsFunc(row.Cells, func(cell Cell) bool { return cell.Status != trace.Ignored })
	if isForNobody && (row.Pattern != "" || row.Name == "." && c.packed.Field("exports") == nil && row.Cells[0].Reason == noMain) {
		return
	}
	for i, cell := range row.Cells {
		for _, f := range cell.Findings {
			f.spoils(row.Name, c.tools[i].Profile)
		}
	}
	c.Rows = append(c.Rows, row)
}

func (f *Finding) spoils(entry, profile string) {
	if len(f.Entries) == 0 || f.Entries[len(f.Entries)-1] != entry {
		f.Entries = append(f.Entries, entry)
	}
	if !slices.Contains(f.Profiles, profile) {
		f.Profiles = append(f.Profiles, profile)
	}
}

func (c *checker) cellOf(a attempt) Cell {
	cell := Cell{Status: trace.Fine, Word: loadsWord, Query: a.query, File: c.inside(a.Path), Format: a.Format}
	if word, reason := c.whyNotMeant(a); word != "" {
		cell.Status, cell.Word, cell.Reason = trace.Ignored, word, reason
		return cell
	}
	switch {
	case a.checksTypes() && !script.IsTypeScript(a.Path) && path.Ext(a.Path) != ".json":
		cell.Status, cell.Word = trace.Doubt, untypedWord
	case a.Failure != nil:
		cell.add(c.ofEntry(a))
	case a.load != nil:
		c.addLoad(&cell, a)
	case !a.checksTypes():
		cell.Word, cell.Reason = "found", "The file is in the tarball. It is no script for this tool, so it is not loaded"
	}
	return cell
}

// add gives a cell a finding, and the status of that if it weighs more.
func (cell *Cell) add(f *Finding, status trace.Status) {
	if f == nil {
		return
	}
	if !slices.Contains(cell.Findings, f) {
		cell.Findings = append(cell.Findings, f)
	}
	if weightOf(status) < weightOf(cell.Status) {
		cell.Status, cell.Word = status, statusWords[status]
	}
}

// mostPerCell keeps a file with hundreds of broken imports from filling the report.
const mostPerCell = 20

func (c *checker) addLoad(cell *Cell, a attempt) {
	for _, p := range a.load.Failures[:min(len(a.load.Failures), mostPerCell)] {
		cell.add(c.ofFailure(a, p))
	}
	var peers []string
	for _, p := range a.load.Unread {
		if name := unavailableIn(p); c.packed.MayLack(name) {
			peers = append(peers, name)
		} else {
			cell.add(c.ofUnread(p), trace.Unanswered)
		}
	}
	for _, p := range a.load.Doubts {
		cell.add(c.ofDoubt(a, p))
	}
	for _, loaded := range a.load.Packages {
		name := tree.Rel(tree.Join(c.install.Root, "node_modules"), loaded.Dir)
		if loaded.Modules > loaded.LazyModules && c.packed.MayLack(name) {
			peers = append(peers, name)
		}
	}
	if slices.Sort(peers); len(peers) > 0 && cell.Status == trace.Fine {
		c.needPeers(cell, a, slices.Compact(peers))
	}
}

func (c *checker) needPeers(cell *Cell, a attempt, peers []string) {
	cell.Status, cell.Word = trace.Optional, peerWord
	cell.Reason = "It needs " + source.List(peers, 4) + ", which the package calls optional"
	if slices.ContainsFunc(peers, c.install.Lacks) {
		cell.Reason += "; what is not installed here is not followed"
	}
	if a.name == "." {
		at := c.packed.Field("peerDependenciesMeta").Member(peers[0]).Span()
		f := c.inManifest(trace.Fine, at, "The main entry always loads "+peers[0]+", an optional peer, so it fails for a user who has none")
		f.fix(at, "Make it a required peer, or import it only where it is used")
		cell.Findings = append(cell.Findings, c.note(subject{kind: neededPeer, name: peers[0]}, f))
	}
}

// inside is a path from the package's folder, and is empty for one that lies outside.
func (c *checker) inside(file string) string {
	if file == "" || !tree.Within(c.install.Dir, file) {
		return ""
	}
	return tree.Rel(c.install.Dir, file)
}

// isOwn is false of the files of a bundled dependency.
func (c *checker) isOwn(file string) bool {
	return c.inside(file) != "" && !tree.Within("node_modules", c.inside(file))
}

func packageIn(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	return name
}
