//go:build unix

package main

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/net/html"
)

// hostileName would be markup, a directive or a command in one format or another. It has no slash, so it can name a file.
const hostileName = "EVIL\"'`<img src=x onerror=y>]]>&lt;[l](u)**b**|@team #1 %%{init}%%\"];n9->n9 \x1b]0;t\a\u009b2J\u202e\r\n::error::x"

func quoted(t *testing.T, text string) string {
	encoded, err := json.Marshal(text)
	must(t, err)
	return string(encoded)
}

// hostileMachine has the name as a package, version, workspace, subpath, condition, target, file and specifier.
func hostileMachine(t *testing.T) *machine {
	m := newMachine(t, nil)
	for _, side := range []struct{ dir, version, exports string }{
		{"old", "1.0.0", `{".": {"@N@": "./@N@.js", "default": "./@N@.js"}, "./@N@": "./@N@.js"}`},
		{"app", "2.0.0-@N@", `{".": {"@N@": "./@N@.js", "default": "./new@N@.js"}, "./x@N@": "./@N@.js"}`},
	} {
		const needs = `"dependencies": {"a": "@N@", "@N@": "*"}`
		for name, content := range map[string]string{
			"package.json": `{"name": "root@N@", "workspaces": ["w/*"], ` + needs + `}`, "w/@N@/package.json": `{"name": "w@N@"}`, "w/broken@N@/package.json": `{"@N@": ]`,
			"package-lock.json": fmt.Sprintf(`{"lockfileVersion": 3, "packages": {"": {"name": "root@N@", "workspaces": ["w/*"], %s}, "w/@N@": {"name": "w@N@"},
				"node_modules/a": {"version": %q}, "node_modules/@N@": {"version": %[2]q, "resolved": "https://registry.example.com/%[3]s@N@"}}}`, needs, side.version, side.dir),
			"node_modules/a/package.json": fmt.Sprintf(`{"name": "a", "version": %q, "exports": %s}`, side.version, side.exports),
			"node_modules/a/@N@.js":       "", "node_modules/a/new@N@.js": "",
			"@N@.cjs": `require("a"); require("a/@N@"); require("./gone@N@"); require("@N@")`,
		} {
			m.put(map[string]string{side.dir + "/" + strings.ReplaceAll(name, "@N@", hostileName): strings.ReplaceAll(content, "@N@", strings.Trim(quoted(t, hostileName), `"`))})
		}
	}
	m.env = append(m.env, "N="+hostileName)
	return m
}

func TestNamesStayTextInEveryOutput(t *testing.T) {
	m := hostileMachine(t)
	annotations := onlyLines(`^::(error|warning|notice) file=[^,:]*(,line=\d+,col=\d+)?,title=[^,:]*::|^\d+ problems`)
	for command, check := range map[string]func(string) error{
		"trace a": nil, `trace "a/$N" --from "./$N.cjs"`: nil, `trace a --expect "./$N.cjs"`: nil, "compare a": nil, "graph": nil, "why a": nil, `why "$N"`: nil,
		"map": nil, "check": nil, "diff ../old --all": nil, "diff ../old --format patch": nil, `diff "./gone$N"`: nil, `-C "w/broken$N" graph`: nil,
		`git-diff -- "$N" ../old/package-lock.json 1 1 package-lock.json 2 2`: nil,
		"check --format json": nil, "graph --format json": nil, "diff ../old --format json": nil,
		"check --format github":         annotations,
		"diff ../old --format github":   annotations,
		"diff ../old --format markdown": plainMarkdown,
		"diff ../old --format html":     plainHTML,
		"graph --format svg":            plainSVG,
		"graph --format dot":            onlyLines(`^(digraph packages \{|rankdir=LR|node \[shape=box\]|\}|n\d+ -> n\d+|n\d+ \[label="([^"\\]|\\["\\])*"(, style="rounded,bold")?\])$`),
		"graph --format mermaid":        onlyLines(`^(flowchart LR|n\d+ --> n\d+|n\d+\(?\["([\w@/.+ -]|#\d+;)*"\]\)?)$`),
	} {
		got := finish(m.shell("mapview " + command))
		all := got.stdout + got.stderr
		if !strings.Contains(all, "EVIL") || check != nil && !strings.Contains(got.stdout, "EVIL") {
			t.Errorf("%s does not show the name: %+v", command, got)
		}
		isControl := func(r rune) bool { return r != '\n' && unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }
		if strings.ContainsFunc(all, isControl) || strings.Contains(all, "\n::error::x") {
			t.Errorf("%s has a control character from a name: %q", command, all)
		}
		if check != nil {
			if err := check(got.stdout); err != nil {
				t.Errorf("%s: %v, in\n%s", command, err, got.stdout)
			}
		}
	}
}

func onlyLines(pattern string) func(string) error {
	allowed := regexp.MustCompile(pattern)
	return func(text string) error {
		for line := range strings.Lines(text) {
			if !allowed.MatchString(strings.TrimSpace(line)) {
				return fmt.Errorf("the line %q is not mapview's", line)
			}
		}
		return nil
	}
}

func plainMarkdown(text string) error {
	outsideCode := regexp.MustCompile("\\\\.|`` .*? ``|`[^`]*`").ReplaceAllString(text, "")
	for _, live := range []string{"<img", "[l]", "**b", "@team", "#1", "`", "|", "https://"} {
		if strings.Contains(outsideCode, live) {
			return fmt.Errorf("%q is outside code", live)
		}
	}
	return nil
}

func plainHTML(text string) error {
	page, err := html.Parse(strings.NewReader(text))
	if err != nil {
		return err
	}
	own := strings.Fields("html head meta title style body header h1 h3 p details summary span code b div ul li table tbody tr th td " +
		"nav a article figure svg rect path text")
	for node := range page.Descendants() {
		if node.Type == html.ElementNode && (!slices.Contains(own, node.Data) || strings.Contains(fmt.Sprint(node.Attr), "EVIL")) {
			return fmt.Errorf("<%s %v> is not mapview's", node.Data, node.Attr)
		}
	}
	return nil
}

func plainSVG(text string) error {
	for tokens := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := tokens.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if tag, ok := token.(xml.StartElement); ok && (!slices.Contains(strings.Fields("svg rect path text title"), tag.Name.Local) || strings.Contains(fmt.Sprint(tag.Attr), "EVIL")) {
			return fmt.Errorf("%v is not mapview's", tag)
		}
	}
}
