package loader

import "github.com/mapview-app/mapview/resolve/trace"

// report searches, and gives what was found.
func (w *walk) report(options Options) *trace.Load {
	w.defersLazy = options.Lazy
	w.search()
	if options.Lazy {
		w.searchLazily()
	}
	load := &trace.Load{Outcome: trace.Loads}
	failures, doubts := w.sortFindings(load)
	if !w.givesNoAdvice {
		w.advise(load.Failures, failures)
		w.adviseOnNames(load.Doubts, doubts)
	}
	if len(load.Failures) > 0 {
		load.Outcome = trace.LoadFails
	} else if len(load.Unread) > 0 {
		load.Outcome = trace.LoadUnknown
	}
	if options.Sizes {
		load.Packages, load.Twice = w.weigh()
		w.adviseOnTwice(load.Twice)
	}
	if options.Why == "" {
		return load
	}
	if load.Why = w.chainTo(options.Why); load.Why == nil && !w.isLazy {
		w.searchLazily()
		load.Why = w.chainTo(options.Why)
	}
	return load
}

// sortFindings puts each into one of a load's lists, and gives those that are its failures and its doubts.
func (w *walk) sortFindings(load *trace.Load) (failures, doubts []finding) {
	for _, f := range w.findings {
		list, verdict := &load.Failures, w.judge(&f)
		if f.isUnread {
			list = &load.Unread
		} else if f.isDoubt {
			list = &load.Doubts
		}
		if len(*list) >= mostProblems {
			load.Omitted++
			continue
		}
		*list = append(*list, f.described(verdict))
		switch list {
		case &load.Failures:
			failures = append(failures, f)
		case &load.Doubts:
			doubts = append(doubts, f)
		}
	}
	return failures, doubts
}

func (f finding) described(verdict trace.Verdict) trace.LoadProblem {
	p := trace.LoadProblem{Code: f.code, Message: f.message, At: f.at, Chain: f.chain.hops(), Verdict: verdict}
	if f.code == missingExport || f.misuse != nil {
		p.Name = f.name
	}
	if f.misuse != nil {
		p.Cycle, p.Fixes = f.misuse.cycle, f.misuse.plainFixes()
	}
	if f.unavailable.Package != "" {
		p.Err = &f.unavailable
	}
	return p
}
