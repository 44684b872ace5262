package jsparse

// Timing says whether some code runs when its file is loaded.
type Timing uint8

// The timings, from the most certain.
const (
	// Sure is at the top level, in a function that is called on the spot, or in a UMD wrapper's factory.
	Sure Timing = iota
	// Conditional is in a branch or a loop there.
	Conditional
	// Lazy is in any other function, or is an import() that nothing awaits.
	Lazy
	// Never is dead code, as under if (false), or a type.
	Never
)

// Run says when some code runs.
type Run struct {
	Timing Timing
	// Guarded reports that a failure is caught, by a try block or by catch on an import().
	Guarded bool

	// within has the conditions around it that an Environment may decide. isOpen reports that there are others too.
	within *branch
	isOpen bool
}

func (r Run) perhaps() Run {
	r.Timing, r.isOpen = max(r.Timing, Conditional), true
	return r
}

// frame is a function or a try block. Whether one is called on the spot, or has a catch, shows only after its end.
type frame struct {
	parent int32
	// isLazy is true of a function until it turns out to be called on the spot.
	isLazy, catches bool
	// isDeferred is true of an async function or a generator, whose failure never reaches the caller.
	isDeferred bool
	// testsLoader reports typeof exports, module or define directly inside, which marks a UMD wrapper.
	testsLoader bool
}

func (p *parser) openFrame(f frame) int32 {
	f.parent = p.frame
	p.frames = append(p.frames, f)
	p.frame = int32(len(p.frames) - 1)
	return p.frame
}

// callOnSpot notes that a function runs where it is written.
func (p *parser) callOnSpot(function value) {
	f := &p.frames[function.index]
	f.isLazy = f.isDeferred
}

// settleFrames hands each frame what those around it decide. A frame comes after its parent.
func (p *parser) settleFrames() {
	for i := range p.frames {
		if f := &p.frames[i]; !f.isLazy {
			f.isLazy, f.catches = p.frames[f.parent].isLazy, f.catches || p.frames[f.parent].catches
		}
	}
}

// site is a place in the code, as far as its timing is known while it is read.
type site struct {
	Run
	frame int32
}

func (p *parser) here() site {
	if p.mayHaveLeft {
		return site{p.run.perhaps(), p.frame}
	}
	return site{p.run, p.frame}
}

// settled needs settleFrames.
func (p *parser) settled(s site) Run {
	f := p.frames[s.frame]
	if f.isLazy {
		s.Timing = max(s.Timing, Lazy)
	}
	s.Guarded = s.Guarded || f.catches
	return s.Run
}
