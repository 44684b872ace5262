package changes

// ProgramChange is how one program comes to load other packages, or other files of them. The project's own files do not count.
type ProgramChange struct {
	Name string
	// IsNew and IsGone report a program that only one side has.
	IsNew, IsGone bool
	// Packages are those of which it loads more or less, the largest difference first.
	Packages []LoadChange
	// Twice names the packages of which it now loads two copies.
	Twice []string
}

// LoadChange is one package's part in a program. The bytes are those of its source files, before any bundler shrinks them.
type LoadChange struct {
	Name string
	// OldBytes is 0 for a package that was not loaded, and NewBytes for one that no longer is.
	OldBytes, NewBytes int
}

// Growth is by how many bytes the program loads more.
func (p ProgramChange) Growth() (bytes int) {
	for _, change := range p.Packages {
		bytes += change.NewBytes - change.OldBytes
	}
	return bytes
}
