package lesson

// All the steps of a historical design have one rule, so their kinds place them in its outline.
const (
	importMapDraft  = "Module Resolution & Format Lookup"
	specifiersDraft = "File Specifier Resolution"
	tableDraft      = "Module Specifier Mapping"
	exportsDraft    = "Bare Module Specifier Resolution"
	nameMapDraft    = "package name maps"
	mappingsDraft   = "URL mappings"
)

// draft takes stages whose topics are kinds of step. The first stage also has the steps of any other kind.
func draft(name, rule string, stages ...stage) algorithm {
	for i, s := range stages {
		stages[i].topics = nil
		for _, kind := range s.topics {
			if kind != linkRule {
				kind = rule + "@" + kind
			}
			stages[i].topics = append(stages[i].topics, kind)
		}
	}
	stages[0].topics = append(stages[0].topics, rule)
	return algorithm{name: name, stages: stages}
}

var (
	sorting = at("Classify the specifier")
	walking = at("Find the package, up through node_modules", "lookup")
	finding = at("Check that the file exists", "file")
)

var drafts = []algorithm{
	draft("The esm-import-map proposal", importMapDraft, sorting, walking,
		at("Under import read esm-import-map; under require, or without it, main", "field"),
		at("Look the name or subpath up, and check its target", "key", "target"),
		finding, linking,
		at("Decide the format by the way in, and by esm-content-types", "format", "package-scope")),
	draft("The file specifiers proposal", specifiersDraft, sorting,
		at("Find the package: the importer's own, or up through node_modules", "lookup", "package-scope"),
		at("Under import read exports; under require, or without them, main", "field"),
		at("Look the name or subpath up, and check its target", "key", "target"),
		finding, linking,
		at("Decide the format by the file's package scope", "format")),
	draft("The resolution table proposal", tableDraft,
		at("Make a relative specifier absolute"),
		at("Take the longest prefix of the referrer", "map-scope", "package-scope"),
		at("Build its table: its own imports, then each dependency's main and exports", "field", "lookup"),
		at("Look up the exact key, then the longest that ends in a slash", "key", "map-key"),
		at("Take the target, or the first fallback that exists", "target", "fallback"),
		at("If the file is missing, search as require does", "file"),
		linking, at("Decide the format", "format")),
	draft("The exports proposal", exportsDraft, sorting,
		at("For a # name, find the importer's package.json", "package-scope"), walking,
		at("Read exports or imports, or else main", "field"),
		at("Look up the exact key, then the longest that ends in a slash", "key"),
		at("Try conditions in the resolver's order, and fallbacks in theirs", "condition", "fallback", "target"),
		finding, linking, at("Decide the format", "format")),
	draft("The package name map proposal", nameMapDraft,
		at("Leave a URL or a path alone"),
		at("Take the scopes that cover the referrer, from the innermost outward", "map-scope"),
		at("Find the package with the longest matching name", "map-key", "key"),
		at("Join the prefix, the path, and main or the rest of the specifier", "target", "field", "file")),
	draft("The URL mappings proposal", mappingsDraft,
		at("Make the specifier a URL; a bare one becomes an import: URL"),
		at("Find the longest mapping that covers it", "map-key", "map-scope", "key"),
		at("Take its first usable target, looking an import: URL up again", "target", "fallback", "field", "file")),
}
