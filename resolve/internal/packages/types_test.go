package packages

import "testing"

func TestTypesName(t *testing.T) {
	for name, want := range map[string]string{"vscode": "@types/vscode", "@babel/core": "@types/babel__core"} {
		if got := TypesName(name); got != want {
			t.Errorf("TypesName(%q) = %q, want %q", name, got, want)
		}
	}
}
