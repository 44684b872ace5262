package proposal

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The draft is import maps as URL to URL, of 2018, in the history of https://github.com/WICG/import-maps.

const (
	importScheme = "import:"
	builtinStart = "import:@std/"
)

// mappings is one lookup in a map from URL to URL.
type mappings struct {
	*query
	table  *jsondoc.Value
	folder string
	// following are the keys on the way here, and nothing has the URLs that turned out to name nothing.
	following []string
	nothing   map[string]bool
}

func (q *query) newMappings(doc *jsondoc.Value, baseURL string) *mappings {
	folder, _ := fileurl.Join(baseURL, "./")
	return &mappings{query: q, table: doc.Get("mappings"), folder: folder, nothing: map[string]bool{}}
}

func (q *query) urlMappings() (run.Found, *trace.Failure) {
	doc, site, err := q.readMap()
	if err != nil {
		return run.Found{}, run.Refusal(err)
	}
	href, isURL := importmap.AsURL(q.Specifier, site.Referrer(q.Run))
	if isURL {
		q.step(trace.Specifier, trace.Noted).About("url").Say("The specifier is the URL %s", href)
	} else {
		href = importScheme + q.Specifier
		q.step(trace.Specifier, trace.Noted).About("bare").Say("A bare specifier is short for %s", href)
	}
	m := q.newMappings(doc, site.Map.BaseURL)
	mapped, failure := m.lookUp(href)
	switch {
	case failure != nil:
		return run.Found{}, failure
	case mapped == "" && !strings.HasPrefix(href, importScheme):
		q.step(trace.Target, trace.Found).Say("Nothing maps it, so the URL is unchanged")
		mapped = href
	case mapped == "" && m.hasBuiltin(href):
		mapped = href
	case mapped == "":
		return q.fail(trace.MapKey, m.table.Span(), trace.NotMapped, "Nothing maps %s, and an import: URL names nothing by itself", href)
	}
	if strings.HasPrefix(mapped, builtinStart) {
		return run.Found{URL: mapped, Format: trace.Builtin}, nil
	}
	return site.Found(q.Run, mapped), nil
}

func (m *mappings) hasBuiltin(href string) bool {
	return strings.HasPrefix(href, builtinStart) && slices.ContainsFunc(m.Rules.Builtins, func(name string) bool {
		_, listed := below(importScheme+strings.TrimPrefix(name, importScheme), href)
		return listed
	})
}

// lookUp gives nothing if no mapping with a usable target covers the URL.
func (m *mappings) lookUp(href string) (string, *trace.Failure) {
	var covering []*jsondoc.Member
	members := m.table.Members()
	for i := range members {
		if _, ok := below(plus(m.folder, members[i].Key), href); ok && !m.nothing[href] {
			covering = append(covering, &members[i])
		}
	}
	slices.SortStableFunc(covering, func(a, b *jsondoc.Member) int { return len(plus(m.folder, b.Key)) - len(plus(m.folder, a.Key)) })
	for _, entry := range covering {
		if slices.Contains(m.following, entry.Key) {
			_, failure := m.fail(trace.MapKey, entry.Span(), trace.InvalidMap, ruling("The mappings are circular, back to %q, which fails"), entry.Key)
			return "", failure
		}
		said := m.step(trace.MapKey, trace.Chosen).About(entry.Key).At(entry.Span()).Say("%q is the longest mapping that covers %s", entry.Key, href)
		rest, _ := below(plus(m.folder, entry.Key), href)
		if mapped, failure := m.follow(entry, rest); mapped != "" || failure != nil {
			return mapped, failure
		}
		said.Amend(trace.NoMatch, "The mapping "+strconv.Quote(entry.Key)+" has no target left, and is dropped")
	}
	m.nothing[href] = true
	return "", nil
}

func (m *mappings) follow(entry *jsondoc.Member, rest string) (answer string, failure *trace.Failure) {
	m.Indent()
	m.following = append(m.following, entry.Key)
	defer func() { m.Outdent(); m.following = m.following[:len(m.following)-1] }()
	targets := entry.Items()
	if entry.Kind() != jsondoc.Array {
		targets = []jsondoc.Member{*entry}
	}
	for i := range targets {
		href := m.targetURL(&targets[i].Value, rest)
		if answer != "" {
			m.step(trace.Fallback, trace.NotReached).About(strconv.Itoa(i+1)).At(targets[i].Span()).Say(ruling("%s is only a fallback, for when the fetch of the answer fails"), href)
			continue
		}
		answer, failure = m.try(href, targets[i].Span())
		if failure != nil {
			return "", failure
		}
	}
	return answer, nil
}

// targetURL is empty for a target that has no "main" when one is needed.
func (m *mappings) targetURL(target *jsondoc.Value, rest string) string {
	folder, main := target.Get("path").Str(), target.Get("main").Str()
	if written := target.Str(); written != "" {
		slash := strings.LastIndexByte(written, '/')
		if slash < 0 {
			return plus(m.folder, written, rest)
		}
		folder, main = written[:slash+1], written[slash+1:]
	}
	if rest == "" && main == "" || folder == "" && main == "" {
		return ""
	}
	if rest == "" {
		return plus(m.folder, folder, main)
	}
	return plus(m.folder, folder, rest)
}

func (m *mappings) try(href string, at source.Span) (string, *trace.Failure) {
	usable, dropped := m.step(trace.Target, trace.Found).About(href).At(at), m.step(trace.Target, trace.NoMatch).About(href).At(at)
	switch {
	case href == "":
		dropped.Say("This target names no file, and is dropped")
	case m.hasBuiltin(href):
		usable.Say(ruling("%s is a built-in module that the profile lists"), href)
		return href, nil
	case strings.HasPrefix(href, builtinStart):
		dropped.Say(ruling("%s would be a browser's built-in module, but the profile lists none such, so the target is dropped"), href)
	case strings.HasPrefix(href, importScheme):
		usable.Say("The target %s is an import: URL, so it is looked up again", href)
		return m.lookUp(href)
	default:
		usable.Say("The target is %s", href)
		return href, nil
	}
	return "", nil
}

func (q *query) mappingsAsImportMap() (*importmap.Map, error) {
	doc, site, err := q.readMap()
	if err != nil {
		return nil, err
	}
	converted := importmap.New(site.Map.BaseURL)
	m := q.newMappings(doc, converted.BaseURL)
	for _, entry := range m.table.Members() {
		href := strings.TrimSuffix(plus(m.folder, entry.Key), "/")
		for _, rest := range []string{"", "/*"} {
			key := strings.TrimPrefix(href, importScheme) + strings.TrimSuffix(rest, "*")
			if address, failure := m.lookUp(href + rest); address != "" || failure != nil {
				converted.Imports.Entries[key] = &importmap.Entry{Key: key, Address: strings.TrimSuffix(address, "*"), Blocked: "it is circular", At: entry.Span()}
			}
		}
	}
	return converted, nil
}
