package recordview

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"time"

	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/record"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

const fullHeight = 680

func (v *sheet) run(words []string) {
	s := v.state
	ctx, stop := context.WithCancel(context.Background())
	v.stop = stop
	v.field.Hide()
	v.wash.SetColor(look.Panel)
	v.heading.SetRows([]kit.Row{
		kit.Line(kit.Strong("Recording  "), kit.Code(source.Command(words...))),
		kit.Line(kit.Muted("If it is a development server, open its pages in your browser, and then stop it.")),
	})
	v.body.SetRows(nil)
	v.show(fullHeight, widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), stop))
	// The command must not outlive the window.
	isClosing := false
	s.Window.SetCloseIntercept(func() {
		isClosing = true
		stop()
	})
	out := &output{changed: func(lines []string) { s.Dispatch(func() { v.showOutput(lines) }) }}
	go func() {
		defer stop()
		learnt, project, err := v.record(ctx, words, out)
		printed := out.close()
		s.Dispatch(func() {
			if s.Window.SetCloseIntercept(nil); isClosing {
				s.Window.Close()
				return
			}
			v.showReport(learnt, project, printed, err)
		})
	}()
}

// patience is how long a command may take to end once it is told to.
const patience = 10 * time.Second

func (v *sheet) record(ctx context.Context, words []string, out *output) (*record.Report, *model.Project, error) {
	command := exec.CommandContext(ctx, words[0], words[1:]...)
	command.Dir, command.Stdout, command.Stderr, command.WaitDelay = tree.ToOS(v.dir), out, out, patience
	interruptAll := ownGroup(command)
	command.Cancel = func() error {
		interruptAll()
		return os.ErrProcessDone
	}
	log, err := model.Record(command)
	_, hasFailed := errors.AsType[*exec.ExitError](err)
	if err != nil && !hasFailed && !errors.Is(err, exec.ErrWaitDelay) {
		return nil, nil, err
	}
	ended := kit.Line(kit.Strong("The command has ended. Comparing with mapview's answers…"))
	v.state.Dispatch(func() { v.heading.SetRows([]kit.Row{ended}) })
	// The command may have generated files.
	project, err := model.Open(tree.Disk(), v.root)
	if err != nil {
		return nil, nil, err
	}
	resolver, err := resolve.New(project)
	if err != nil {
		return nil, nil, err
	}
	learnt, err := record.Learn(context.Background(), resolver, record.Run{Command: words, Log: log, Failed: hasFailed && ctx.Err() == nil})
	return learnt, project, err
}

func (v *sheet) showOutput(lines []string) {
	v.body.SetRows(outputRows(lines))
	v.body.Reveal(len(lines) - 1)
}

func outputRows(lines []string) []kit.Row {
	rows := make([]kit.Row, len(lines))
	for i, line := range lines {
		rows[i] = kit.Line(kit.Code(line))
	}
	return rows
}

// output keeps the end of what a command prints, and tells of it a few times a second.
type output struct {
	changed func(lines []string)

	mu                  sync.Mutex
	tail                []byte
	isPending, isClosed bool
}

const (
	keptBytes = 32 << 10
	keptLines = 200
	interval  = 200 * time.Millisecond
)

func (o *output) Write(printed []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.tail = append(o.tail, printed...)
	o.tail = o.tail[max(0, len(o.tail)-keptBytes):]
	if !o.isPending {
		o.isPending = true
		time.AfterFunc(interval, o.tell)
	}
	return len(printed), nil
}

func (o *output) tell() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.isPending = false; !o.isClosed {
		o.changed(o.lines())
	}
}

func (o *output) close() []string {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.isClosed = true
	return o.lines()
}

var terminalCodes = regexp.MustCompile(`\x1b\[[0-9;?]*[A-Za-z]|[^\n]*\r([^\n])|\r`)

func (o *output) lines() []string {
	text := strings.TrimSpace(terminalCodes.ReplaceAllString(string(o.tail), "$1"))
	if text == "" {
		return nil
	}
	lines := strings.Split(strings.ReplaceAll(text, "\t", "  "), "\n")
	return lines[max(0, len(lines)-keptLines):]
}
