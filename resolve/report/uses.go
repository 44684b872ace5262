package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// UsesText lists the imports of something in the project's own files, and each program's chain to it, up to most of either.
func UsesText(root string, uses trace.Uses, most int, style Style) string {
	var out strings.Builder
	if len(uses.Imports) == 0 {
		fmt.Fprintln(&out, style.Paint(Strong, "None of the project's files imports it"))
	} else {
		fmt.Fprintln(&out, style.Paint(Strong, "Imported in "+source.Count(len(uses.Imports), "place")))
	}
	for _, edge := range uses.Imports[:min(len(uses.Imports), most)] {
		fmt.Fprintf(&out, "  %s\n", importText(root, edge, style))
	}
	writeMore(&out, len(uses.Imports)-most, "more place", style)
	if len(uses.Chains) == 0 {
		fmt.Fprintf(&out, "\n%s\n", style.Paint(Strong, "No program loads it"))
	}
	alike := groupAlike(uses.Chains)
	for _, chains := range alike[:min(len(alike), most)] {
		writeChain(&out, root, chains, most, style)
	}
	writeMore(&out, len(alike)-most, "more chain", style)
	if uses.Omitted > 0 {
		fmt.Fprintln(&out, style.Paint(Faint, source.Count(uses.Omitted, "more program")+" may load it, past mapview's limit for one question"))
	}
	return out.String()
}

// groupAlike puts together the programs that take the same way.
func groupAlike(chains []trace.Chain) (groups [][]trace.Chain) {
	for _, chain := range chains {
		at := slices.IndexFunc(groups, func(g []trace.Chain) bool { return g[0].Entry == chain.Entry && slices.Equal(g[0].Edges, chain.Edges) })
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], chain)
	}
	return groups
}

// writeChain has one heading for the programs of each tool and side, and then their chain once.
func writeChain(out *strings.Builder, root string, alike []trace.Chain, most int, style Style) {
	var texts []string
	programs := map[string][]string{}
	for _, chain := range alike {
		text := ChainText(chain)
		if programs[text] == nil {
			texts = append(texts, text)
		}
		programs[text] = append(programs[text], chain.Program)
	}
	out.WriteString("\n")
	for _, text := range texts {
		fmt.Fprintf(out, "%s  %s\n", style.Paint(Strong, source.List(programs[text], most)), style.Paint(Plain, text))
	}
	for i, edge := range alike[0].Edges {
		fmt.Fprintf(out, "  %s%s\n", []string{"  ", "→ "}[min(i, 1)], importText(root, edge, style))
	}
}

// ChainText says how a program loads what a chain leads to.
func ChainText(chain trace.Chain) string {
	tool := ProgramText(trace.Program{Tool: chain.Tool, Side: chain.Side, Role: chain.Role})
	switch {
	case len(chain.Edges) == 0:
		return tool + ", starts at it"
	case chain.IsLazy():
		return tool + ", loads it lazily, on demand"
	}
	return tool + ", loads it eagerly, at the start"
}

func writeMore(out *strings.Builder, count int, noun string, style Style) {
	if count > 0 {
		fmt.Fprintf(out, "  %s\n", style.Paint(Faint, "and "+source.Count(count, noun)+", which --all lists"))
	}
}

func importText(root string, edge trace.Edge, style Style) string {
	text := style.Paint(Plain, Place(root, edge.At)) + "  " + style.Paint(Faint, strconv.QuoteToGraphic(edge.Specifier))
	if edge.Timing != trace.Eager {
		text += "  " + style.Paint(Accent, string(edge.Timing))
	}
	return text
}

// Uses are trace.Uses in JSON.
type Uses struct {
	// File is the one that was asked about, if it was no package.
	File     string      `json:"file,omitempty"`
	Imports  []UseImport `json:"imports"`
	Programs []UseChain  `json:"programs"`
	Omitted  int         `json:"omitted,omitempty"`
}

// UseImport is one import in Uses.
type UseImport struct {
	File      string       `json:"file"`
	Line      int          `json:"line"`
	Specifier string       `json:"specifier"`
	To        string       `json:"to"`
	Timing    trace.Timing `json:"timing"`
}

// UseChain is one program's shortest chain in Uses.
type UseChain struct {
	Name  string      `json:"name"`
	Side  trace.Side  `json:"side"`
	Entry string      `json:"entry"`
	Lazy  bool        `json:"lazy"`
	Chain []UseImport `json:"chain"`
}

// UsesOf converts uses.
func UsesOf(root string, uses trace.Uses) Uses {
	out := Uses{Imports: useImports(root, uses.Imports), Programs: []UseChain{}, Omitted: uses.Omitted}
	for _, chain := range uses.Chains {
		out.Programs = append(out.Programs, UseChain{
			Name: chain.Program, Side: chain.Side, Entry: tree.Short(root, chain.Entry), Lazy: chain.IsLazy(), Chain: useImports(root, chain.Edges),
		})
	}
	return out
}

func useImports(root string, edges []trace.Edge) []UseImport {
	imports := make([]UseImport, len(edges))
	for i, edge := range edges {
		imports[i] = UseImport{
			File: tree.Short(root, edge.From), Line: edge.At.Line(), Specifier: edge.Specifier, To: tree.Short(root, edge.To), Timing: edge.Timing,
		}
	}
	return imports
}
