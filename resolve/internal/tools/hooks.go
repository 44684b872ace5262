package tools

import (
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// hook asks a function of the configuration's own about each import. read makes an outcome of a result that is known.
func (r *reading) hook(setting, name string, function static.Value, args func(specifier, from string) []static.Value, read func(specifier string, result static.Value) setup.Outcome) setup.Rule {
	machine := r.machine()
	return setup.Rule{Setting: setting, Name: name, At: function.At, Ask: func(specifier, from string) (outcome setup.Outcome) {
		machine.Ask(function, func() []static.Value { return args(specifier, from) }, func(result static.Value) {
			if result.Kind == static.Unknown {
				outcome = setup.Unless(r.doubt("what "+setting+" gives", result))
			} else {
				outcome = read(specifier, result)
			}
		})
		return outcome
	}}
}

// byDefault marks what a resolver of the project's own hands on to the tool's.
const byDefault = "\x00default "

func handedOn(specifier, result string) setup.Outcome {
	if target := strings.TrimPrefix(result, byDefault); target != specifier && target != "" {
		return setup.To(target)
	}
	return setup.Outcome{}
}

// defaultResolver is a function whose argument at an index is the specifier.
func (r *reading) defaultResolver(at int) static.Value {
	return r.machine().Func(func(args []static.Value) static.Value {
		if at < len(args) && args[at].Kind == static.String {
			return static.Text(byDefault + args[at].Str())
		}
		return r.machine().Unknown("it asks for a specifier that is computed")
	})
}
