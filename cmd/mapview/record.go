package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/record"
)

// ownSignals is the annotation of a command that decides for itself what a signal does.
const ownSignals = "signals"

type recordCommand struct {
	*output
	writes, all bool
}

func (a *app) recordCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "record [--write] -- COMMAND...",
		Short: "Run a build or the tests once, and learn where their imports really lead",
		Long: "Run COMMAND with a watcher in its Node processes, say how far mapview's answers agree with what it resolved,\n" +
			"and print what mapview.toml lacks as a patch. End a development server with Ctrl+C.\n\n" +
			"This is the only command that runs a project's code. COMMAND's input, output and exit code pass through.",
		Example:     "  mapview record -- npm run build\n  mapview record --write -- npm test\n  mapview record -o report.txt -- npm run dev",
		Annotations: map[string]string{ownSignals: "true"},
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("record needs the command to run, as in: mapview record -- npm run build")
			}
			return nil
		},
	}
	r := &recordCommand{output: a.outputFlags(command, "text", "json", "patch")}
	command.Flags().BoolVar(&r.writes, "write", false, "apply the patch to mapview.toml")
	command.Flags().BoolVar(&r.all, "all", false, "in text, list every import that differs")
	// The flags after the command's name are its own.
	command.Flags().SetInterspersed(false)
	command.RunE = r.run
	return command
}

func (r *recordCommand) run(command *cobra.Command, args []string) error {
	if r.demo || r.revision != "" || r.rules.Profile+r.rules.Program+r.rules.ImportMap+r.rules.PackageMap != "" {
		return errors.New("record watches the working tree as its own tools see it, so it takes no --demo, --rev, profile, program or map")
	}
	// A fault in the project should not cost a whole build.
	if resolver, err := r.open(); err != nil {
		return err
	} else if !resolver.Project().Exists {
		_, err := resolver.Project().Graph()
		return err
	}
	log, code, err := r.watch(args)
	tidyOnInterrupt()
	if err != nil {
		return err
	}
	isStopped := code > signalled
	err = r.learn(command.Context(), record.Run{Command: args, Log: log, Failed: code != 0 && !isStopped})
	if code == 0 {
		return err
	}
	if err != nil {
		r.warn(tree.ShortError(r.dir, err))
	}
	return exitCode(code)
}

// signalled is added to the number of the signal that ends a command, as a shell does.
const signalled = 128

// watch runs the command until it ends by itself. A signal to mapview is passed on, so that what was seen is still used.
func (r *recordCommand) watch(args []string) (log []byte, code int, err error) {
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer close(caught)
	defer signal.Stop(caught)
	// A terminal sends its Ctrl+C to the command too.
	stdin, isFile := r.stdin.(*os.File)
	isInTerminal := isFile && term.IsTerminal(int(stdin.Fd()))

	// Cancel is the one hook that runs once the process exists, so the first signal sets it off.
	ctx, firstSignal := context.WithCancel(context.Background())
	defer firstSignal()
	passed := make(chan os.Signal, 1)
	go func() {
		defer close(passed)
		for s := range caught {
			if s != os.Interrupt || !isInTerminal {
				firstSignal()
				passed <- s
			}
		}
	}()
	command := exec.CommandContext(ctx, args[0], args[1:]...)
	command.Dir, command.Stdin, command.Stdout, command.Stderr = tree.ToOS(r.dir), r.stdin, r.stdout, r.stderr
	command.Cancel = func() error {
		go func() {
			for s := range passed {
				_ = command.Process.Signal(s) // It may have ended.
			}
		}()
		// This keeps the command's own exit code.
		return os.ErrProcessDone
	}
	log, err = model.Record(command)
	if exit, hasRun := errors.AsType[*exec.ExitError](err); hasRun {
		if status, ok := exit.Sys().(syscall.WaitStatus); ok && status.Signaled() {
			return log, signalled + int(status.Signal()), nil
		}
		return log, exit.ExitCode(), nil
	} else if err != nil {
		return nil, 0, fmt.Errorf("%s cannot be run: %w", args[0], err)
	}
	return log, 0, nil
}

func (r *recordCommand) learn(ctx context.Context, run record.Run) error {
	// The command may have generated files.
	resolver, err := r.open()
	if err != nil {
		return err
	}
	status := r.statusLine()
	status("Comparing with mapview's answers")
	learnt, err := record.Learn(ctx, resolver, run)
	status("")
	if err != nil {
		return err
	}
	if r.writes && learnt.Patch != "" {
		err := store.WriteFile(tree.ToOS(tree.Join(resolver.Project().Root, model.ConfigName)), func(w io.Writer) error {
			_, err := io.WriteString(w, learnt.Config)
			return err
		})
		if err != nil {
			// The patch has cost a whole run.
			return errors.Join(err, r.text(learnt.Text(r.style(), r.all, false)))
		}
	}
	switch r.format {
	case "json":
		return r.write(learnt.WriteJSON)
	case "patch":
		return r.text(learnt.Patch)
	}
	if r.toStdout() {
		fmt.Fprintln(r.stderr)
	}
	return r.text(learnt.Text(r.style(), r.all, r.writes))
}
