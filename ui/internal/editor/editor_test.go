package editor

import (
	"slices"
	"strings"
	"testing"
)

func TestOnlyGraphicalEditorsAreUsed(t *testing.T) {
	for _, c := range []struct{ visual, editor, want string }{
		{"code --wait", "subl", "code|--wait|--goto|/my app/a.js:7"},
		{"vim", "subl", "subl|/my app/a.js:7"},
		{`"/opt/my tools/webstorm.sh" -e`, "", "/opt/my tools/webstorm.sh|-e|--line|7|/my app/a.js"},
		{"", "gvim", "gvim|+7|/my app/a.js"},
		{"emacs -nw", "nano", ""},
		{"node", "", ""},
	} {
		t.Setenv("VISUAL", c.visual)
		t.Setenv("EDITOR", c.editor)
		if got := strings.Join(ownCommand("/my app/a.js", 7), "|"); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestSystemIsAskedForATextEditor(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for system, want := range map[string][]string{"darwin": {"open", "-t", "a.js"}, "windows": {"notepad.exe", "a.js"}, "linux": nil} {
		if got, err := systemCommand(system, "a.js"); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%s: got %q, %v", system, got, err)
		}
	}
}
