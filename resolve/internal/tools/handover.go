package tools

import (
	"slices"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// ServerNode is the Node that runs a server's build. A framework needs a recent one, whatever "engines" allows.
func (f *Finder) ServerNode() *Tool {
	return f.plain.Get(request{profile: "node for a server"}, func() *Tool {
		t := &Tool{Role: Runs, Origin: f.node.Origin, At: f.node.At}
		f.useDevelopersNode(t)
		t.NodeEnv = "production"
		return t
	})
}

// handOver starts a handover, which a reader has yet to give its Leaves.
func (r *reading) handOver(t *Tool, output setup.ExternalOutput, option ...string) *setup.Handover {
	t.Handover = &setup.Handover{Node: &r.ServerNode().Setup, Output: output, Option: option}
	return t.Handover
}

// mayBundleMore notes a plugin or a wrapper that may add to the packages which a server's build bundles.
func (r *reading) mayBundleMore(h *setup.Handover, pkg string, at source.Span) {
	if h.Doubt != nil {
		return
	}
	name := "a plugin"
	if pkg != "" {
		name = "the plugin " + pkg
	}
	h.Doubt = &setup.Doubt{Text: name + " may say so, and mapview runs no plugins", At: at}
}

// packageList is an option that names packages, or with true stands for all.
type packageList struct {
	items []static.Value
	// matches compares a package's name with a string of the list.
	matches func(item, name string) bool
}

func isSameName(item, name string) bool { return item == name }

// packageList reads some options as one list. What cannot be read of them is a doubt of the handover.
func (r *reading) packageList(h *setup.Handover, setting string, matches func(item, name string) bool, options ...static.Value) packageList {
	list := packageList{matches: matches}
	for _, option := range options {
		list.items = append(list.items, option.Items()...)
	}
	for _, item := range list.items {
		if item.Kind == static.Function {
			item = r.machine().Unknown("it has a function")
		}
		if item.Kind == static.Unknown && h.Doubt == nil {
			h.Doubt = r.doubt(setting, item)
		}
	}
	return list
}

// find gives the item that names a package. It is undefined if none does.
func (l packageList) find(name string) static.Value {
	at := slices.IndexFunc(l.items, func(item static.Value) bool {
		if item.Kind == static.Regexp {
			found, _ := item.Pattern().Find(name, false)
			return len(found) > 0
		}
		return item.Kind == static.String && l.matches(item.Str(), name)
	})
	if at < 0 {
		return static.Value{}
	}
	return l.items[at]
}

func (l packageList) isAll() bool {
	return slices.ContainsFunc(l.items, func(item static.Value) bool { return item.Kind == static.Bool && item.IsTrue() })
}

func (l packageList) has(name string) bool { return l.isAll() || l.find(name).IsSet() }

// sharedPackage is the manifest of a package that a file imports, if the root gets the same copy. The build's output
// lies there, so any other copy is bundled.
func (f *Finder) sharedPackage(root, specifier, from string) *manifest.Manifest {
	dir := f.Installed(from, specifier)
	if dir == nil || dir != f.installed(root, packageOf(specifier)) {
		return nil
	}
	m, _ := manifest.In(dir)
	return m
}

func dependsOn(m *manifest.Manifest, name string) bool {
	return m.Field("dependencies").Member(name) != nil || m.Field("peerDependencies").Member(name) != nil
}
