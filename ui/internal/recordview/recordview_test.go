//go:build unix

package recordview

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

var recording = trace.Recording{Dir: ".", Command: []string{"npm", "run", "build"}}

func start(t *testing.T) (*uitest.Loop, *state.State, string) {
	dir, loop := t.TempDir(), uitest.New(t)
	if err := os.WriteFile(filepath.Join(dir, "package.json"), []byte(`{"scripts": {"prebuild": "wedge", "build": "kiln"}}`), 0o644); err != nil {
		t.Fatal(err)
	}
	s := loop.State()
	loop.Show(widget.NewLabel(""))
	loop.Open(s, state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: tree.FromOS("/", dir)}})
	return loop, s, dir
}

func TestNothingRunsUntilTheUserConfirms(t *testing.T) {
	loop, s, dir := start(t)
	v := newSheet(s, recording)
	v.command.SetText(`sh -c 'touch ran; echo firing; while :; do sleep 0.1; done'`)
	v.ask()
	if asked := v.body.String(); !strings.Contains(asked, "wedge") || !strings.Contains(asked, "kiln") {
		t.Errorf("the scripts are not shown:\n%s", asked)
	}
	if _, err := os.Stat(filepath.Join(dir, "ran")); err == nil {
		t.Fatal("it ran unasked")
	}
	v.start()
	loop.Expect(v.body.String, "firing")
	v.stop()
	loop.Expect(v.heading.String, "No import of this project was seen")
	if _, err := os.Stat(filepath.Join(dir, "ran")); err != nil || strings.Contains(v.body.String(), "The command failed") {
		t.Errorf("%v\n%s", err, v.body)
	}
}

func TestOnlyTheFilesOnDiskCanBeRecorded(t *testing.T) {
	loop, s, _ := start(t)
	if Button(s, &recording) == nil || Button(s, nil) != nil {
		t.Error("the button does not follow the recording")
	}
	loop.Open(s, state.Demo())
	if Button(s, &recording) != nil {
		t.Error("the demo offers a recording")
	}
}

func TestApplyMakesTheConfigurationAndUndoRemovesIt(t *testing.T) {
	loop, s, dir := start(t)
	read, file := s.Project.Project, filepath.Join(dir, model.ConfigName)
	s.ApplyConfig(read, "version = 1\n")
	loop.Until(func() bool { return s.Project.Config.File != nil }, func() string { return s.Message })
	if s.ApplyConfig(read, "# Another\n"); !strings.Contains(s.Message, "has changed") {
		t.Errorf("a file that is newer than the recording is overwritten: %s", s.Message)
	}
	s.Undo()
	if _, err := os.Stat(file); !os.IsNotExist(err) {
		t.Errorf("the file is still there: %v, %s", err, s.Message)
	}
}

func TestOnlyTheLastStateOfAProgressLineIsShown(t *testing.T) {
	out := &output{tail: []byte("\x1b[32mstart\x1b[0m\r\n10%\r50%\r100%\ndone\n")}
	if got := strings.Join(out.lines(), "|"); got != "start|100%|done" {
		t.Errorf("got %q", got)
	}
}
