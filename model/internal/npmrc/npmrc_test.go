package npmrc

import (
	"maps"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func FuzzParse(f *testing.F) {
	f.Add("registry = \"https://registry.example.com/\" \n; note\n//registry.example.com/:_authToken=${TOKEN?} # ours\nca[]='a\\nb'\nca[]=c\n[x]\ny=z")
	f.Add("a=\\${B}\nc=d\\;e\nf=null\n\"=\"")
	f.Fuzz(func(t *testing.T, text string) {
		config := parse(text, expand)
		for key, value := range config {
			if value == "" {
				t.Errorf("%q is set to nothing, which would hide a weaker file's value", key)
			}
		}
		if fromWindows := parse(strings.ReplaceAll(text, "\n", "\r\n")+"\r\n", expand); !maps.Equal(config, fromWindows) {
			t.Errorf("got %q, but with CRLF %q", config, fromWindows)
		}
	})
}

func TestAskingNpmReadsNoProjectAndWritesNothing(t *testing.T) {
	if _, err := exec.LookPath("npm"); err != nil {
		t.Skip("npm is not installed")
	}
	for _, variable := range os.Environ() {
		if key, _ := settingIn(variable); key != "" {
			name, _, _ := strings.Cut(variable, "=")
			t.Setenv(name, "")
		}
	}
	home, project := t.TempDir(), t.TempDir()
	for file, text := range map[string]string{
		home + "/.npmrc": "registry=https://registry.example.com/users/", project + "/.npmrc": "registry=https://registry.example.com/projects/", project + "/package.json": "{}",
	} {
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, name := range []string{"HOME", "USERPROFILE", "TMPDIR"} {
		t.Setenv(name, home)
	}
	t.Chdir(project)
	if address, err := AskRegistry(t.Context()); address != "https://registry.example.com/users/" {
		t.Errorf("got %q, %v", address, err)
	}
	if entries, err := os.ReadDir(home); len(entries) != 1 {
		t.Errorf("the home folder holds %v, %v", entries, err)
	}
}
