package importmap

// Document is a map in the form that encodes as its JSON. A nil address blocks.
type Document struct {
	Imports   map[string]*string            `json:"imports"`
	Scopes    map[string]map[string]*string `json:"scopes"`
	Integrity map[string]string             `json:"integrity,omitempty"`
}

// Document converts the map, leaving out implied entries.
func (m *Map) Document() Document {
	doc := Document{Imports: m.Imports.table(), Scopes: map[string]map[string]*string{}, Integrity: m.Integrity}
	for prefix, scope := range m.Scopes {
		doc.Scopes[prefix] = scope.table()
	}
	return doc
}

func (s *Scope) table() map[string]*string {
	table := map[string]*string{}
	for key, entry := range s.Entries {
		switch {
		case entry.Implied:
		case entry.Address == "":
			table[key] = nil
		default:
			table[key] = &entry.Address
		}
	}
	return table
}
