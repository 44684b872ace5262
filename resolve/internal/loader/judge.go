package loader

import (
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/verdict"
	"github.com/mapview-app/mapview/resolve/trace"
)

// isCapped is true of a failure under a tool that mapview knows too little to be sure of it.
func (f finding) isCapped() bool {
	h := f.in.host
	return !f.isUnread && (h.state.Rules.Approximate || h.loading.DropsServerCode)
}

// first is the module at which the way to a finding begins.
func (f finding) first() *module {
	if f.chain == nil {
		return f.in
	}
	return f.chain.first
}

// judge takes a finding's verdict from the one table. An import that is a fault there fails, however little is known of its tool.
func (w *walk) judge(f *finding) (v trace.Verdict) {
	f.isDoubt = f.isDoubt || w.mayBeMended(*f) || !f.isUnread && w.mayNotRun(*f)
	if f.isUnresolved && (!f.isDoubt || !f.in.isInstalled()) {
		v = w.verdictOnImport(*f)
	}
	if v.Status == trace.Fault || v.Status == trace.Doubt {
		likely := f.chain.edge.result.Failure.Likeliest()
		if f.code == unknown {
			f.code, f.message = likely.Code, likely.Message
		}
		// What a framework drops from a build is imported by a package's name.
		if v.Status == trace.Fault && (!f.in.host.loading.DropsServerCode || run.IsRelative(f.chain.edge.request.Specifier)) {
			f.isUnread = false
			return v
		}
	}
	if !f.isDoubt && f.isCapped() && v.Status == "" && w.judgesCapped {
		v = trace.Verdict{Status: trace.Doubt, Reason: "But mapview does not know all that " + f.in.host.name() + " does with this file"}
	}
	f.isDoubt = f.isDoubt || f.isCapped()
	switch {
	case f.isDoubt && v.Status == trace.Fault:
		return trace.Verdict{}
	case f.isDoubt, v.Status != "":
		return v
	case f.isUnread:
		return trace.Verdict{Status: trace.Unanswered, Reason: f.message, Lacks: trace.LacksFile}
	}
	return w.verdictOnLoad(*f)
}

func (w *walk) verdictOnLoad(f finding) trace.Verdict {
	if v := doubtOfHandover(f); v.Status != "" {
		return v
	}
	return verdict.OfLoad(w.choices[f.first()])
}

// verdictOnImport has no status where the failure is to be judged as any other of the load. That is so in a dependency,
// since the project must supply even what is optional there, once it loads the file that needs it.
func (w *walk) verdictOnImport(f finding) trace.Verdict {
	e := f.chain.edge
	state := f.in.host.rules.Run(e.request.Specifier, f.in.path, e.mode)
	state.Written = e.request.Kind
	written := e.request
	if f.in.isPage || f.in.file == nil {
		// The scripts of a page are in no file's record.
		written.Request = nil
	}
	v := w.loader.engine.JudgeEdge(state, written, w.choices[f.first()], e.result)
	if f.in.isInstalled() && v.Status != trace.NotBuilt {
		return trace.Verdict{}
	}
	return v
}
