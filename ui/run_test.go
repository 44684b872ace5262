package ui

import (
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/state"
)

func TestNoDisplayIsAnError(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only X11 can be taken away")
	}
	t.Setenv("DISPLAY", "")
	if err := Run(Options{Demo: true}); err == nil || !strings.Contains(err.Error(), "DISPLAY is not set") {
		t.Errorf("Run gave %v", err)
	}
}

func TestCompareOpensInTheTraceView(t *testing.T) {
	origin := Options{Start: Place{Path: "/app", View: "Compare", Specifier: "a"}, PackageMap: "/map.json"}.origin()
	if want := (state.Place{View: state.Trace, Specifier: "a", Compare: true}); origin.Start != want || origin.Path != "/app" || origin.Maps.PackageMap != "/map.json" {
		t.Errorf("got %+v", origin)
	}
}

// The test binary imports Fyne as the real one does, and lists no tests here.
func TestImportingIsSilentInAnyLocale(t *testing.T) {
	for _, setting := range []string{"LANG=", "LANG=C", "LANG=C.UTF-8", "LC_ALL=C.UTF-8", "LC_ALL=POSIX", "LANGUAGE=C"} {
		command := exec.Command(os.Args[0], "-test.list=^$")
		command.Env = []string{setting, "GORACE=atexit_sleep_ms=0", "GOCOVERDIR=" + t.TempDir()}
		var stderr strings.Builder
		command.Stderr = &stderr
		if err := command.Run(); err != nil || stderr.Len() > 0 {
			t.Errorf("%s: %v: %s", setting, err, &stderr)
		}
	}
}

func TestNothingIsQueuedForAMainLoopThatHasEnded(t *testing.T) {
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	lifecycle, ok := newApp("1").Lifecycle().(interface{ OnStopped() func() })
	if !ok || lifecycle.OnStopped() != nil {
		t.Error("Fyne has a hook to run at the end, or has changed; see dropStopHook")
	}
}
