package trace

// Crossing is an import that a load follows from one package into another.
type Crossing struct {
	// Hop is Lazy if the import is, or if only lazy imports reach its file.
	Hop
	// FromDir and ToDir are each the Dir of a LoadedPackage.
	FromDir, ToDir string
}
