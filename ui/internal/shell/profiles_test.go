package shell

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestPickerHasEachProfileOnceUnderItsFamily(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{"package.json": "{}", "mapview.toml": "[profiles.edge]\nextends = 'webpack'"}))
	resolver, sections := w.state.Project.Resolver, map[string]string{}
	for _, section := range w.header.profileItems()[1:] {
		for _, item := range section.ChildMenu.Items {
			name, marked := strings.CutSuffix(item.Label, "  (approximate)")
			if p, err := resolver.Profile(name); err != nil || p.Approximate != marked {
				t.Errorf("%q: %v", item.Label, err)
			}
			sections[name] += section.Label
		}
	}
	if first := w.header.profileItems()[0]; !strings.HasPrefix(first.Label, "auto") || !first.Checked {
		t.Errorf("the first choice is %+v", first)
	}
	for name, want := range map[string]string{"edge": ownProfiles, "node24": nodeProfiles, "ts-bundler": typeScriptProfiles, "webpack": toolProfiles} {
		if sections[name] != want {
			t.Errorf("%s is under %q", name, sections[name])
		}
	}
	if got, want := len(w.header.profileChoices()), len(resolver.Profiles())+1; got != want {
		t.Errorf("the finder has %d profiles of %d", got, want)
	}
}
