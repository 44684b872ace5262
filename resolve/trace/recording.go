package trace

import "github.com/mapview-app/mapview/model/source"

// Recording is one of the project's scripts, which mapview record could watch to settle a guess.
type Recording struct {
	// Dir is where it runs, relative to the root.
	Dir     string
	Command []string
}

// String is the command line to paste at the project's root.
func (r *Recording) String() string {
	words := []string{"mapview", "record"}
	if r.Dir != "." {
		words = append(words, "-C", r.Dir)
	}
	return source.Command(append(append(words, "--"), r.Command...)...)
}
