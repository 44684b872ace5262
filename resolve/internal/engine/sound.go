package engine

import (
	"sync/atomic"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// SoundFile is what a check under auto keeps of a file whose imports are all of scripts, all resolve, and have no finding.
// Other sources bear on such a file only by which program they bring to it, so this outlives an edit to them.
type SoundFile struct {
	Under   Choice
	Imports int
	// Loaded are the imports that a load follows. It must not be changed.
	Loaded []trace.Query
}

type soundFiles = memo.Versions[soundKey, soundBasis, *atomic.Pointer[SoundFile]]

// soundKey keeps a file apart for each kind of check, since the window runs two in turn.
type soundKey struct {
	name  string
	check SoundCheck
}

// soundBasis is all that a SoundFile follows from, beside the programs themselves.
type soundBasis struct {
	record   *script.Module
	answerer programs.Answerer
}

// SoundCheck is how the checks differ that keep a SoundFile.
type SoundCheck struct {
	Loads bool
	// NamesConditions reports that the queries spell out the project's own conditions.
	NamesConditions bool
}

// SoundFile is where a check keeps that for a file, which is named relative to the root. It is empty if the file has to be checked.
func (r *Resolver) SoundFile(name string, check SoundCheck) *atomic.Pointer[SoundFile] {
	newPlace := func() *atomic.Pointer[SoundFile] { return new(atomic.Pointer[SoundFile]) }
	path := tree.Join(r.project.Root, name)
	file := r.project.Files.At(path)
	if !file.IsFile() || file.Path() != path || !script.IsSource(name) || !r.takesNames(trace.Query{Profile: profile.Auto}, path) {
		return newPlace()
	}
	basis := soundBasis{record: script.ModuleOf(file), answerer: r.chooser.Programs().Of(path)}
	// Source is the file itself, for which each project has a node of its own.
	basis.answerer.Source = nil
	return r.sound.Get(soundKey{name, check}, basis, newPlace)
}
