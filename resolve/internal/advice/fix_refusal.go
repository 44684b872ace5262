package advice

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// fixRefusal is for a module that is there, and that the tool will not take. The failure's subject is the setting behind that.
func (a *advisor) fixRefusal(failure *trace.Failure) {
	switch failure.Subject {
	case setup.AssetExts:
		a.fixUnlistedExtension(failure)
	case setup.WatchFolders:
		a.fixUnwatched(failure)
	case setup.BlockList:
		a.edit(failure.Span, "Move %p to another folder, or set resolver.blockList to patterns that leave it in", failure.Path)
	case setup.ModuleScope:
		if strings.Contains(tree.Short(a.state.Root, failure.Path), "public/") {
			a.edit(a.importLine(), "Use its URL, which starts with process.env.PUBLIC_URL, since public is only copied")
		}
		a.edit(a.importLine(), "Move %p into src, or make its folder a package that the app depends on", failure.Path)
	case setup.NativeOnly:
		ext := path.Ext(a.state.From)
		twin := strings.TrimSuffix(a.state.From, ext) + ".web" + ext
		a.edit(a.importLine(), "Add %p without that import, for the web to take instead%s", twin, a.throughItsAuthor(twin))
	default:
		a.edit(a.importLine(), "Move the import to a file that %s lets have it", a.state.Tool())
	}
}

func (a *advisor) fixUnlistedExtension(failure *trace.Failure) {
	extension := strings.TrimPrefix(path.Ext(failure.Path), ".")
	if extension == "" {
		a.edit(source.Span{}, "Give %p an extension", failure.Path)
		return
	}
	list := "assetExts"
	if script.IsSource(failure.Path) {
		list = "sourceExts"
	}
	const text = "Add %q to resolver.%s in %p"
	config, item := a.state.Setup.ConfigFile, strconv.Quote(extension)
	// A new list would replace the default, so only one that is there takes the item.
	toList := func(object *literal.Value) []literal.Edit {
		if !object.Get("resolver", list).IsArray() {
			return nil
		}
		return adding(item, "resolver", list)(object)
	}
	pushed := a.lastLine(config, "module.exports.resolver."+list+".push("+item+");")
	if !a.patch(config, toList, a.resolves(), text, extension, list, config) &&
		!a.offerEdits(pushed, a.resolves(), text, extension, list, config) {
		a.edit(failure.Span, text+", beside the default ones", extension, list, cmp.Or(config, "metro.config.js"))
	}
}

// lastLine is the edit that adds a statement to a CommonJS file.
func (a *advisor) lastLine(file, statement string) []literal.Edit {
	text, err := a.Project().Files.Text(file, manifest.MaxSize)
	if file == "" || err != nil || script.Parse(text).Syntax != "" {
		return nil
	}
	if !strings.HasSuffix(text.Text, "\n") {
		statement = "\n" + statement
	}
	return edits(literal.Edit{At: source.Span{File: text, Start: len(text.Text), End: len(text.Text)}, Text: statement + "\n"})
}

// fixUnwatched names the outermost node_modules for an installed file, and else the file's package or its folder.
func (a *advisor) fixUnwatched(failure *trace.Failure) {
	config, folder := a.state.Setup.ConfigFile, tree.Parent(failure.Path)
	if above, _, isInstalled := strings.Cut(failure.Path, "/node_modules/"); isInstalled {
		folder = tree.Join(above, "node_modules")
	} else if dir, m := a.Packages().Scope(folder); m != nil && !tree.Within(dir.Path(), config) {
		folder = dir.Path()
	}
	const text = "Add %p to watchFolders in %p"
	item := `require("path").resolve(__dirname, ` + strconv.Quote(tree.Rel(tree.Parent(config), folder)) + ")"
	if !a.patch(config, adding(item, "watchFolders"), a.resolves(), text, folder, config) {
		a.edit(failure.Span, text, folder, config)
	}
}
