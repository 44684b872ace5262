package tomldoc

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

func TestKeysAndValuesNestUpToTheLimit(t *testing.T) {
	key := func(parts int) string { return strings.Repeat("a.", parts-1) + "a" }
	nested := func(open, inner, end string, times int) string {
		return strings.Repeat(open, times) + inner + strings.Repeat(end, times)
	}
	for name, withDepth := range map[string]func(int) string{
		"key":             func(n int) string { return key(n) + " = 1.5" },
		"quoted key":      func(n int) string { return strings.Repeat(`"a.b" . `, n-1) + "'c' = 1" },
		"table":           func(n int) string { return "b = []\n[" + key(n) + "]" },
		"list of tables":  func(n int) string { return "[[" + key(n) + "]]" },
		"inline key":      func(n int) string { return "b = {c = [1], " + key(n-1) + " = 1}" },
		"arrays":          func(n int) string { return "b = " + nested("[ # ]\n", "1.5", "]", n-1) },
		"inline tables":   func(n int) string { return "b = " + nested("{a = ", "1", "}", n-1) },
		"after an escape": func(n int) string { return `b = {c = "\"", d = '\', e = "", ` + key(n-1) + " = 1}" },
		"after long text": func(n int) string { return "b = \"\"\"\n\"x\"\"\"\"\nc = '''it's'''\n" + key(n) + " = 1" },
	} {
		var target struct{}
		if fault := Pick(&source.File{Text: withDepth(200)}, &target); fault != nil {
			t.Errorf("%s, 200 deep: %v", name, fault)
		}
		if fault := Pick(&source.File{Text: withDepth(201)}, &target); fault == nil || !strings.Contains(fault.Cause, "200 levels") {
			t.Errorf("%s, 201 deep: %v", name, fault)
		}
	}
}

func TestLongIsNotDeep(t *testing.T) {
	marks := strings.Repeat(".[{", 300)
	for _, text := range []string{
		"# " + marks,
		`a = "\"` + marks + `"`,
		"a = '''\n'" + marks + "'''",
		"'" + marks + "' = 1",
		"a = [" + strings.Repeat("1.5, [2.5], {b.c = 3.5},\n", 300) + "]",
		strings.Repeat("[[a.b]]\nc.d = [1]\n", 300),
	} {
		if fault := Pick(&source.File{Text: text}, &struct{}{}); fault != nil {
			t.Errorf("%.30q: %v", text, fault)
		}
	}
}
