package tools

import (
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
)

func TestOnlyWhatWasReadIsHarmless(t *testing.T) {
	for _, label := range slices.Concat(known().Harmless, known().ReadByTools) {
		name, version := graph.SplitLabel(label)
		if version == "" || strings.Contains(name, "*") {
			t.Errorf("%s must be one package, with the version that was read", label)
		}
		if p, hasRules := pluginOf(name); hasRules {
			t.Errorf("%s is listed, and has the rules of %s too", name, p.Name)
		}
	}
}
