package bun_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

func TestBunfigChoosesTheLinker(t *testing.T) {
	for _, c := range []struct {
		bunfig, warning string
		hoisted         bool
	}{
		{bunfig: "[test]\ncoverage = true", hoisted: true},
		{bunfig: "[install]\nlinker = 'hoisted'", hoisted: true},
		{bunfig: "[install]\nexact = true\nlinker = 'isolated'"},
		{bunfig: "[install]\nlinker = 1", hoisted: true, warning: "bunfig.toml:2:10: this must be a string"},
		{bunfig: strings.Repeat("a.", 200) + "a = 1", hoisted: true, warning: "bunfig.toml:1:400: nested more than 200 levels deep"},
	} {
		p, err := model.Open(tree.NewMemory("/app", map[string]string{
			"package.json": "{}",
			"bun.lock":     `{"lockfileVersion": 1, "workspaces": {"": {}}, "packages": {}}`,
			"bunfig.toml":  c.bunfig,
		}), "/app")
		if err != nil {
			t.Fatal(err)
		}
		warnings := fmt.Sprint(p.Warnings())
		if p.FixesLayout() != c.hoisted || (len(p.Warnings()) == 0) != (c.warning == "") || !strings.Contains(warnings, c.warning) {
			t.Errorf("%.40q: hoisted is %v, with the warnings %s", c.bunfig, p.FixesLayout(), warnings)
		}
	}
}
