package changes

// Remedy is a choice of versions under which no import breaks, as a comparison has shown.
type Remedy struct {
	// Versions are name@version, as try takes them. IsUnchanged reports that they are what the old side has.
	Versions    []string
	IsUnchanged bool
	// Companions are those among them that make the others work, if the remedy is to upgrade more and not less.
	Companions []string
	// Tried of the Candidates were compared. Unknown are those of them that could not be judged.
	Tried, Candidates int
	Unknown           []string
	// Risks are those that remain.
	Risks []Risk
}
