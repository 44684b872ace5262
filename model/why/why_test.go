package why_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/why"
)

func explain(t *testing.T, entries []string, name string) *why.Answer {
	t.Helper()
	text := `{"lockfileVersion": 3, "packages": {` + strings.Join(entries, ",") + "}}"
	project, err := model.Open(tree.NewMemory("/app", map[string]string{"package-lock.json": text}), "/app")
	if err != nil {
		t.Fatal(err)
	}
	answer, err := why.Explain(project, name)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func TestEachOfManyVersionsHasAReason(t *testing.T) {
	const count = 300
	var entries []string
	for i := range count {
		asks := fmt.Sprint("^", i+1)
		if i == 0 {
			asks = "1 || 300"
		}
		entries = append(entries, fmt.Sprintf(`"node_modules/u%d": {"dependencies": {"a": %q}}, "node_modules/u%[1]d/node_modules/a": {"version": "%[3]d.0.0"}`, i, asks, i+1))
	}
	reasons := explain(t, entries, "a").Reasons
	if len(reasons) != count-1 || reasons[1].Kind != why.Ranges || reasons[0].Text != "1.0.0 could be deduplicated: everything that asks for it accepts 300.0.0" {
		t.Errorf("got %d reasons, the first %v", len(reasons), reasons[:2])
	}
}

func TestAWantThatIsNoRangeKeepsVersionsApart(t *testing.T) {
	reasons := explain(t, []string{
		`"": {"dependencies": {"a": "latest"}}, "node_modules/a": {"version": "2.0.0"}`,
		`"node_modules/b": {"dependencies": {"a": "1"}}, "node_modules/b/node_modules/a": {"version": "1.0.0"}`,
	}, "a").Reasons
	if len(reasons) != 1 || reasons[0].Kind != why.Source || !strings.Contains(reasons[0].Text, `app asks for "latest"`) {
		t.Errorf("got %v", reasons)
	}
}
