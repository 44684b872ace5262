package published

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/trace"
)

// entry is a row before it is filled in.
type entry struct {
	name, pattern string
	// command is the file of a command, and is nil for a subpath.
	command *target
	// isIncidental is for a file that a pattern such as "./*" lets through whatever it is, and so does not promise.
	isIncidental bool
}

// mostInstances bounds the rows of one pattern.
const mostInstances = 5000

func (c *checker) entries() (entries []entry) {
	keys := []string{"."}
	if exports := c.packed.Field("exports"); exports.DottedKeys() > 0 {
		keys = slices.DeleteFunc(slices.Clone(exports.Keys()), func(key string) bool {
			return !strings.HasPrefix(key, ".") || strings.HasSuffix(key, "/") || exports.Get(key).Kind() == jsondoc.Null
		})
	}
	isListed := map[string]bool{}
	for _, key := range keys {
		isListed[key] = true
	}
	for _, key := range keys {
		if !strings.Contains(key, "*") {
			entries = append(entries, entry{name: key})
			continue
		}
		for _, instance := range c.instancesOf(key) {
			if !isListed[instance.name] {
				isListed[instance.name], entries = true, append(entries, instance)
			}
		}
	}
	for i, t := range c.targets {
		if t.field == "bin" {
			entries = append(entries, entry{name: t.entry, command: &c.targets[i]})
		}
	}
	return entries
}

// instancesOf lists the subpaths that a pattern has for code, or failing that for types or other files.
func (c *checker) instancesOf(key string) (instances []entry) {
	forCode, forOthers := map[string]bool{}, map[string]bool{}
	var at source.Span
	for _, t := range c.targets {
		if t.entry != key || !c.isReached(t) {
			continue
		}
		at = t.value.Span()
		takesAnyFile := t.takesAnyFile()
		if !t.isPattern() {
			forOthers["*"] = false
		}
		for _, file := range c.Files {
			switch star, fits := specifiers.StarOf(t.file, file); {
			case !fits, slices.Contains(strings.Split(star, "/"), "node_modules"):
			case !t.isForTypes() && (isJavaScript(file) || !takesAnyFile):
				forCode[star] = takesAnyFile
			default:
				forOthers[star] = takesAnyFile
			}
		}
	}
	stars := forCode
	if len(stars) == 0 {
		stars = forOthers
	}
	for _, star := range slices.Sorted(maps.Keys(stars)) {
		instances = append(instances, entry{name: strings.Replace(key, "*", star, 1), pattern: key, isIncidental: stars[star]})
	}
	if len(instances) > mostInstances {
		cause := "The pattern " + key + " has " + source.Count(len(instances), "subpath") + ", of which only the first 5,000 are checked"
		c.note(subject{kind: unreadable, name: key}, c.inManifest(trace.Unanswered, at, cause))
	}
	return instances[:min(len(instances), mostInstances)]
}
