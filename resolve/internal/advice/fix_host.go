package advice

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// hosts has the application that gives each of these modules to the code which it runs. A package of that name is something else.
var hosts = map[string]string{"vscode": "VS Code", "atom": "Atom", "k6": "k6"}

// hostsMark is where the importer's package, or the project, says that it is for the host of the module. It may be zero.
func (a *advisor) hostsMark() source.Span {
	_, own := a.importer()
	_, root := a.Packages().Scope(a.Project().Root)
	types := packages.TypesName(a.name)
	named := cmp.Or(own.Field("engines").Member(a.name), root.Field("engines").Member(a.name))
	mark := cmp.Or(named, own.Declaration(types), root.Declaration(types))
	if hosts[a.name] == "" || mark == nil {
		return source.Span{}
	}
	return mark.Span()
}

// fixHostModule is for a module that no install can bring.
func (a *advisor) fixHostModule() bool {
	mark := a.hostsMark()
	if mark.IsZero() {
		return false
	}
	specifier, host := a.state.Specifier, hosts[a.name]
	a.diagnose("%s is no package: %s provides it to the code that it runs", specifier, host)
	switch a.traits().Loader {
	case switches.BundlerLoader:
		a.leaveOut(specifier)
	case switches.TypesLoader:
		a.suggestAdding(mark, "Install its types:", "-D", packages.TypesName(a.name))
	case switches.JestLoader, switches.VitestLoader:
		a.edit(mark, "Give the tests a stand-in: map %q to a mock of yours in %s", specifier, string(a.aliasSetting()))
	default:
		a.edit(mark, "Run this code in %s, or keep the import out of what runs elsewhere", host)
	}
	return true
}

// leaveOut tries each bundler's form of externals, and the trial shows which one this tool reads.
func (a *advisor) leaveOut(specifier string) {
	const text = "Leave it out of the bundle: list %q among the externals of %s"
	item := strconv.Quote(specifier)
	forms := []rewrite{
		adding(item, "external"),
		setting(strconv.Quote("commonjs "+specifier), "externals", specifier),
		adding(item, "build", "rollupOptions", "external"),
	}
	isPatched := func(form rewrite) bool {
		return a.patch(a.config(), form, a.resolves(), text, specifier, a.state.Tool())
	}
	if !slices.ContainsFunc(forms, isPatched) {
		a.edit(source.Span{}, text, specifier, a.state.Tool())
	}
}
