// Package record holds mapview's answers against what a watched command really resolved, and makes a patch of what mapview.toml lacks.
// It reads the log of model.Record, and runs nothing itself.
package record

import (
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Run is a command that has been watched.
type Run struct {
	// Command names the programs after the script that it runs, if it runs one. None of it goes into a patch.
	Command []string
	Log     []byte
	Failed  bool
}

// Report is what one run has taught.
type Report struct {
	// Patch is a unified diff of mapview.toml, and Config is all of that file once it is applied. Both are empty if there is nothing to add.
	Patch, Config string

	*recording
	before, after draft
	unwatched     []string
	// failures are the imports that failed a command.
	failures []*trace.Trace
	failed   bool
}

// Learn compares a run with the project as it is once the run has ended.
func Learn(ctx context.Context, resolver *resolve.Resolver, run Run) (*Report, error) {
	project := resolver.Project()
	builds, unwatched := readLog(run.Log)
	r := &Report{recording: newRecording(project, builds), unwatched: unwatched, failed: run.Failed}
	r.before = draft{resolver: resolver, answers: r.ask(resolver)}
	r.after = r.learn(ctx, r.before, scriptIn(run.Command))
	if r.after.resolver != resolver {
		if err := r.makePatch(); err != nil {
			return nil, err
		}
	}
	if run.Failed {
		r.failures = r.traceFailures()
	}
	return r, ctx.Err()
}

func (r *Report) makePatch() error {
	r.Config = r.after.config().File.Text
	file := r.before.config().File
	if file == nil {
		_, hunk, _ := strings.Cut(advice.Unified(model.ConfigName, "", r.Config), "@@ -1,0 ")
		r.Patch = "--- /dev/null\n+++ b/" + model.ConfigName + "\n@@ -0,0 " + hunk
		return nil
	}
	stored, err := r.project.Files.At(file.Path).Bytes(manifest.MaxSize)
	if err != nil {
		return err
	}
	byteOrderMark, isText := strings.CutSuffix(string(stored), file.Text)
	if !isText {
		return file.Errorf("a patch can be made only of a file in UTF-8; save it as that, and record again")
	}
	r.Config = byteOrderMark + r.Config
	r.Patch = advice.Unified(model.ConfigName, string(stored), r.Config)
	return nil
}

// scriptIn is the script that a package manager is told to run.
func scriptIn(command []string) string {
	if len(command) < 2 || !slices.Contains([]string{"npm", "pnpm", "yarn", "bun"}, command[0]) {
		return ""
	}
	if words := command[1:]; words[0] != "run" {
		return strings.TrimLeft(words[0], "-")
	} else if len(words) > 1 {
		return words[1]
	}
	return ""
}

const mostFailures = 3

// traceFailures has the project's own imports first. One that its file guards fails no command.
func (r *Report) traceFailures() (traces []*trace.Trace) {
	for _, isOwn := range []bool{true, false} {
		for i, in := range r.imports {
			mayMatter := !in.request.Guarded && (in.isOwn || in.request.Timing == script.Sure)
			if in.isOwn == isOwn && in.fails() && mayMatter && r.after.results[i].Failure != nil && len(traces) < mostFailures {
				traces = append(traces, r.after.resolver.Trace(in.query()))
			}
		}
	}
	return traces
}
