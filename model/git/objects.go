package git

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/mapview-app/mapview/model/tree"
)

// objects reads from one "git cat-file --batch". The process ends when it has been idle, so that a tree needs no Close.
type objects struct {
	repository *Repository
	// entries has one for each path and content, so that what two commits have in common is read once.
	entries sync.Map

	mu       sync.Mutex
	process  *exec.Cmd
	requests io.WriteCloser
	replies  *bufio.Reader
	idle     *time.Timer
}

func (o *objects) shared(dir, name string, e *entry) *entry {
	type key struct {
		dir, name, id string
		kind          tree.Kind
	}
	known, _ := o.entries.LoadOrStore(key{dir, name, e.id, e.kind}, e)
	return known.(*entry)
}

const idleTime = time.Second

var errAbsent = errors.New("git does not have its content: the clone is partial (made with --filter) or damaged")

func (o *objects) read(id string, limit int64) ([]byte, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.process == nil {
		if err := o.start(); err != nil {
			return nil, err
		}
	}
	o.idle.Reset(idleTime)
	content, err := o.request(id, limit)
	if err != nil {
		o.stop()
	}
	return content, err
}

func (o *objects) start() (err error) {
	process := o.repository.command("cat-file", "--batch")
	o.requests, err = process.StdinPipe()
	if err != nil {
		return err
	}
	replies, err := process.StdoutPipe()
	if err != nil {
		return err
	}
	if err := process.Start(); err != nil {
		return err
	}
	o.process, o.replies = process, bufio.NewReaderSize(replies, 64<<10)
	o.idle = time.AfterFunc(idleTime, func() {
		o.mu.Lock()
		defer o.mu.Unlock()
		o.stop()
	})
	return nil
}

func (o *objects) stop() {
	if o.process != nil {
		// It may be in the middle of a reply that nobody will read. It changes nothing, so how it ends is of no account.
		_, _ = o.process.Process.Kill(), o.process.Wait()
		o.idle.Stop()
		o.process = nil
	}
}

func (o *objects) request(id string, limit int64) ([]byte, error) {
	if _, err := fmt.Fprintln(o.requests, id); err != nil {
		return nil, err
	}
	return readReply(o.replies, limit)
}

// readReply reads "HASH KIND SIZE", the content and a line break. Anything else is git's way to say that it has none.
func readReply(replies *bufio.Reader, limit int64) ([]byte, error) {
	header, _ := replies.ReadString('\n')
	fields := strings.Fields(header)
	if len(fields) != 3 {
		return nil, errAbsent
	}
	size, err := strconv.ParseInt(fields[2], 10, 64)
	if err != nil || size < 0 {
		return nil, errAbsent
	}
	if size > limit {
		return nil, &tree.TooLargeError{Limit: limit}
	}
	content := make([]byte, size+1)
	if _, err := io.ReadFull(replies, content); err != nil {
		return nil, errAbsent
	}
	return content[:size], nil
}
