package berry

import (
	"net/url"
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// reference is what follows the name in a descriptor or a locator: "protocol:selector::parameters".
type reference struct {
	protocol, selector, parameters string
}

func parseReference(text string) reference {
	text, parameters, _ := strings.Cut(text, "::")
	protocol, selector, ok := strings.Cut(text, ":")
	if !ok {
		protocol, selector = "npm", text
	}
	return reference{protocol, selector, parameters}
}

func (ref reference) String() string { return ref.protocol + ":" + ref.selector }

func (ref reference) isPath() bool {
	return ref.protocol == "portal" || ref.protocol == "link" || ref.protocol == "file"
}

func (ref reference) parameter(name string) string {
	for pair := range strings.SplitSeq(ref.parameters, "&") {
		if value, ok := strings.CutPrefix(pair, name+"="); ok {
			return unescape(value)
		}
	}
	return ""
}

func unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

// patched splits a patch: reference into the descriptor or locator that is patched, and the patches.
func (ref reference) patched() (inner, patches string) {
	inner, patches, _ = strings.Cut(ref.selector, "#")
	return unescape(inner), unescape(patches)
}

// canonical is a descriptor without what Yarn writes in more than one way: escapes, parameters, and the default protocol.
func canonical(name, asked string) string {
	ref := parseReference(asked)
	if ref.protocol == "patch" {
		return name + "@patch:" + strings.ReplaceAll(unescape(unescape(ref.selector)), "@npm:", "@")
	}
	return name + "@" + ref.String()
}

// plainRange is a range as a manifest writes it, without the protocol that Yarn adds.
func plainRange(asked string) string {
	if rest, ok := strings.CutPrefix(asked, "npm:"); ok && strings.LastIndexByte(rest, '@') < 0 {
		return rest
	}
	return asked
}

var builtinPatch = regexp.MustCompile(`^(?:optional!|~)?builtin<(?:compat/)?([^>]*)>$`)

// folderOf is the folder in which a locator's relative paths start, or empty if that is inside an archive.
func (r *reader) folderOf(locator string, depth int) string {
	_, text := graph.SplitLabel(locator)
	switch ref := parseReference(text); {
	case locator == "":
		return "."
	case ref.protocol == "workspace":
		return r.in.Place(".", ref.selector)
	case depth < jsondoc.MaxDepth && ref.isPath():
		written, _, _ := strings.Cut(ref.selector, "#")
		if base := r.folderOf(ref.parameter("locator"), depth+1); base != "" && !lock.IsArchive(base) {
			return r.in.Place(base, unescape(written))
		}
	}
	return ""
}

// unpatch peels the patch: layers off a locator, and gives the patches in the order in which they apply.
func (r *reader) unpatch(locator string) (inner string, patches []string) {
	for range jsondoc.MaxDepth {
		_, text := graph.SplitLabel(locator)
		ref := parseReference(text)
		if ref.protocol != "patch" {
			break
		}
		var written string
		var layer []string
		locator, written = ref.patched()
		for patch := range strings.SplitSeq(written, "&") {
			layer = append(layer, r.patchFile(patch, ref))
		}
		patches = append(layer, patches...)
	}
	return locator, patches
}

func (r *reader) patchFile(written string, ref reference) string {
	if builtin := builtinPatch.FindStringSubmatch(written); builtin != nil {
		return "builtin:" + builtin[1]
	}
	written = strings.TrimPrefix(written, "optional!")
	base := r.folderOf(ref.parameter("locator"), 0)
	if fromRoot, ok := strings.CutPrefix(written, "~/"); ok {
		base, written = ".", fromRoot
	}
	if place := r.in.Place(base, written); base != "" && lock.IsInside(place) || ref.parameter("hash") == "" {
		return place
	}
	return ref.parameter("hash")
}
