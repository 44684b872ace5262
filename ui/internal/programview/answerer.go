package programview

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// Answerer is whose rules a query comes under: a program's, a guess, or a profile that was named.
type Answerer struct {
	resolve.Choice
	// picked is the program that the query names.
	picked         string
	isInStyleSheet bool
}

// AnswererOf is zero for a query that cannot be asked. It belongs in the background.
func AnswererOf(resolver *resolve.Resolver, q trace.Query) Answerer {
	choice, err := resolver.Choose(q)
	if err != nil {
		return Answerer{}
	}
	return Answerer{Choice: choice, picked: q.Program, isInStyleSheet: q.Written.IsStyle() || script.IsStyleSheet(q.From)}
}

// Rows has one labelled row, or none for a zero answerer. programs may be empty while they are being found.
func (a Answerer) Rows(labelWidth float32, programs []trace.Program) []kit.Row {
	if a.Profile == "" {
		return nil
	}
	label := kit.Muted("Program")
	if a.Guess {
		label = kit.Strong("Guess").In(look.Warn)
	} else if !a.IsFound {
		label = kit.Muted("Profile")
	}
	return []kit.Row{{Cells: []kit.Cell{kit.Fixed(labelWidth, label), kit.Flex(a.words(programs)...)}}}
}

func (a Answerer) words(programs []trace.Program) []kit.Span {
	switch {
	case !a.IsFound:
		return []kit.Span{kit.Code(a.Profile), kit.Muted("  " + cmp.Or(a.Origin, "picked by name, whichever program loads the file"))}
	case a.Program == "" && a.picked != "":
		return []kit.Span{kit.Code(a.picked), kit.Text(" is not known to load the file, so this is its answer if it did")}
	case a.Program == "":
		return []kit.Span{kit.Text("No program is known to load the file, so mapview guesses the rules of "), kit.Code(a.Profile)}
	}
	at := slices.IndexFunc(programs, func(p trace.Program) bool { return p.Name == a.Program })
	if at < 0 {
		return []kit.Span{kit.Code(a.Program), kit.Muted("  " + a.Profile)}
	}
	words := []kit.Span{kit.Code(a.Program), kit.Muted("  " + report.ProgramText(programs[at]))}
	if programs[at].Approximate {
		words = append(words, kit.Text("   mapview has no exact profile for this tool"))
	} else if a.Guess && a.isInStyleSheet {
		words = append(words, kit.Text("   mapview has no exact rules for style sheets in this set-up"))
	}
	return words
}
