package loader

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
)

// These rules are for what a framework does to an import: its Server Components, and the modules that it brings itself.

func (s suspect) isInServerComponent() bool {
	return slices.Contains(s.from.host.state.Rules.Conditions, "react-server")
}

// clientNames are what React's builds for the condition "react-server" lack, in React 19.0 to 19.3 and in the 18 that Next.js 14.1 brings.
var clientNames = map[string]string{
	"react": "Component PureComponent createContext useActionState useDeferredValue useEffect useEffectEvent useImperativeHandle " +
		"useInsertionEffect useLayoutEffect useOptimistic useReducer useRef useState useSyncExternalStore useTransition",
	"react-dom": "createPortal findDOMNode flushSync useFormState useFormStatus",
}

// laterClientNames are what that 18 has and 19 lacks. They count only where the message names one.
var laterClientNames = map[string]string{"react": "startTransition useContext"}

func (s suspect) isClientName(name string) bool {
	isIn := func(names map[string]string) bool {
		return slices.Contains(strings.Fields(names[s.request.Specifier]), name)
	}
	return isIn(clientNames) || s.lookout.HasName && isIn(laterClientNames)
}

// onlyInClient is for a framework that brings its own React, whose files are not read.
func (s suspect) onlyInClient() *suspicion {
	name := s.ofCommonJS()
	isSupplied := s.to == nil || s.to.file == nil
	if !isSupplied || !s.isInServerComponent() || !s.isClientName(name) {
		return nil
	}
	found := s.finds(Undefined, "%p runs as part of a Server Component, where %q has no %s", s.from.path, s.request.Specifier, name)
	s.moveToClient(found, name)
	return found
}

// moveToClient has the mark go into the project's last file on the way, since a package's cannot be edited.
func (s suspect) moveToClient(found *suspicion, name string) {
	own := s.by
	for own.before != nil && own.edge.from.isInstalled() {
		own = own.before
	}
	found.remedies = []remedy{{at: own.edge.request.At, text: s.say(
		`Start %p with "use client", since a Server Component has no %s. `+
			`If that file must stay on the server, move its import of %q to one that has the mark`,
		own.edge.from.path, name, own.edge.request.Specifier)}}
}

// clientReference is for a member of a Client Component, of which the server has only a reference.
func (s suspect) clientReference() *suspicion {
	name, rest := s.export()
	if !s.isInServerComponent() || name == "*" || s.use == "" || s.use == Renders && len(rest) == 0 {
		return nil
	}
	declarer := cmp.Or(s.w.loader.sourceLinker.resolve(s.to, name).module, s.to)
	isClient := func(m *module) bool { return m.record != nil && slices.Contains(m.record.Directives, "use client") }
	if !isClient(s.to) && !isClient(declarer) {
		return nil
	}
	const text = `%p is a Server Component, and gets only a reference to %s, whose module has "use client". ` +
		`It can render that, but not call it or read its members`
	fix := s.say(`Start %p with "use client", or move that use to a file that does`, s.from.path)
	return s.finds("", text, s.from.path, s.writtenExport()).fixedBy(fix)
}

// supplied is for a dependency's use of a module that a framework brings in its own version, whatever is installed.
func (s suspect) supplied() *suspicion {
	name := s.ofCommonJS()
	importer, _ := manifest.In(s.from.host.state.Files.At(s.from.packageDir()))
	isNamed := s.lookout.HasName && name != "*" && name != "default"
	if !strings.HasPrefix(s.result.URL, "virtual:") || !isNamed || !s.from.isInstalled() || importer == nil {
		return nil
	}
	tool := s.from.host.name()
	found := s.finds("", "%s gives %s a %q of its own, and not the installed one. That version may have no %s",
		tool, importer.Label(), s.request.Specifier, name)
	found.isWeak = true
	return found.fixedBy(s.say("Take a version of %s that supports %s, or of the dependency that brings it", importer.Name, tool))
}
