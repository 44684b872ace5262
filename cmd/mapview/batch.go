package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"runtime"
	"strings"
	"sync"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	jsonv1 "github.com/go-json-experiment/json/v1"
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) resolveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "resolve --batch",
		Short: "Answer queries from standard input, one JSON object a line, in order",
		Long: "Answer queries from standard input, one JSON object a line, in order.\n\n" +
			"A query has \"specifier\", and may have \"from\", \"mode\", \"profile\", \"conditions\", \"format\", \"load\",\n" +
			"\"importMap\", \"baseURL\" and \"packageMap\". Each field overrides its flag.",
		Example: `  echo '{"specifier":"react","from":"src/app.js"}' | mapview resolve --batch`,
		Args:    exactly(0, "no arguments"),
	}
	isBatch := command.Flags().Bool("batch", false, "read the queries from standard input")
	out := a.outputFlags(command, "json")
	command.RunE = func(*cobra.Command, []string) error {
		if !*isBatch {
			return errors.New(`resolve needs --batch; for one import, use "mapview trace"`)
		}
		resolver, err := a.open()
		if err != nil {
			return err
		}
		// Nearly all that a batch keeps stays in use to its end, so a collection finds little.
		setPace(steadyPace(500))
		b := batch{app: a, resolver: resolver, loader: load.New(resolver), ctx: command.Context(), defaults: a.query()}
		if out.toStdout() {
			return b.run(a.stdout)
		}
		return out.write(b.run)
	}
	return command
}

type batch struct {
	*app
	resolver *resolve.Resolver
	loader   *load.Loader
	ctx      context.Context
	defaults trace.Query
}

// batchQuery is a query with the one field that the resolver does not know.
type batchQuery struct {
	trace.Query
	Load bool `json:"load"`
}

const (
	maxLine = 1 << 20
	// chunkSize is enough lines to make handing them to a goroutine cheap.
	chunkSize = 32 << 10
)

// chunk is some whole lines of input on their way to being answered.
type chunk struct {
	lines, answers []byte
	answered       sync.WaitGroup
}

// run answers on all cores and in order. A chunk is whatever whole lines have arrived,
// so a caller who sends one line at a time gets each answer at once.
func (b *batch) run(w io.Writer) error {
	// The same few chunks go round, which bounds the memory and keeps it warm.
	count := 8 * runtime.GOMAXPROCS(0)
	free, pending := make(chan *chunk, count), make(chan *chunk, count)
	for range count {
		free <- new(chunk)
	}
	var readErr error
	go func() {
		defer close(pending)
		reader := bufio.NewReaderSize(source.NewReader(b.stdin), 2*chunkSize)
		for readErr == nil {
			c := <-free
			c.lines, readErr = appendLines(c.lines[:0], reader)
			c.answered.Go(func() { c.answers = b.appendAnswers(c.answers[:0], c.lines) })
			pending <- c
		}
	}()
	// The window's library ties the main goroutine to its thread, which makes each wait there cost a switch of threads.
	written := make(chan error)
	go func() { written <- writeInOrder(w, pending, free) }()
	if err := <-written; err != nil {
		return err
	}
	if errors.Is(readErr, io.EOF) {
		return nil
	}
	return readErr
}

func writeInOrder(w io.Writer, pending <-chan *chunk, free chan<- *chunk) error {
	for c := range pending {
		c.answered.Wait()
		if _, err := w.Write(c.answers); err != nil {
			return err
		}
		free <- c
	}
	return nil
}

// appendLines waits for one line, and adds the whole lines that have arrived with it.
func appendLines(lines []byte, reader *bufio.Reader) ([]byte, error) {
	for lineStart := 0; ; {
		part, err := reader.ReadSlice('\n')
		// Of a line over the limit, only enough is kept to show that it is.
		if len(lines)-lineStart <= maxLine {
			lines = append(lines, part...)
		} else if err == nil {
			lines = append(lines, '\n')
		}
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		}
		if ahead, _ := reader.Peek(reader.Buffered()); err != nil || len(lines) >= chunkSize || bytes.IndexByte(ahead, '\n') < 0 {
			return lines, err
		}
		lineStart = len(lines)
	}
}

func (b *batch) appendAnswers(answers, lines []byte) []byte {
	q := new(batchQuery)
	for line := range bytes.Lines(lines) {
		line = bytes.TrimSpace(line)
		if len(line) == 0 {
			continue
		}
		if result := b.answer(line, q); q.Load && result.Failure == nil {
			answers = b.appendLoaded(answers, q.Query, result)
		} else {
			answers = report.AppendAnswer(answers, result)
		}
	}
	return answers
}

func (b *batch) appendLoaded(answers []byte, q trace.Query, result trace.Result) []byte {
	loaded, err := b.loader.Import(b.ctx, q, load.Options{})
	if err != nil {
		return report.AppendAnswer(answers, resolve.BadQuery(err))
	}
	answer := report.AnswerOf(result)
	answer.Load = report.LoadOf(b.resolver.Project().Root, cmp.Or(loaded, &trace.Load{Outcome: trace.LoadUnknown}))
	// An answer has nothing that fails to encode.
	line, _ := json.Marshal(answer, lenient, jsonv1.OmitEmptyWithLegacySemantics(true))
	return append(append(answers, source.PrintableJSON(line)...), '\n')
}

// unset marks a field that a query left out, where the empty string is a value too.
const unset = "\x00"

var lenient = json.JoinOptions(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))

// answer decodes the line into q, which the caller reuses.
func (b *batch) answer(line []byte, q *batchQuery) trace.Result {
	if len(line) > maxLine {
		return malformed("the line is longer than 1 MB, which is mapview's limit")
	}
	*q = batchQuery{Query: b.defaults}
	q.Specifier, q.Conditions = unset, nil
	if err := json.Unmarshal(line, q, lenient); err != nil {
		return malformed(whyMalformed(err))
	}
	if q.Specifier == unset {
		return malformed(`it has no "specifier"`)
	}
	if q.Conditions == nil {
		q.Conditions = b.defaults.Conditions
	}
	q.From = b.referrer(q.From)
	q.Query = b.withAbsoluteMaps(q.Query)
	return b.resolver.Resolve(q.Query)
}

func whyMalformed(err error) string {
	if wrongType, ok := errors.AsType[*json.SemanticError](err); ok && wrongType.JSONPointer != "" {
		return `"` + strings.TrimPrefix(string(wrongType.JSONPointer), "/") + `" has the wrong type`
	} else if ok {
		return "it must be an object"
	}
	return "invalid JSON: " + strings.TrimPrefix(err.Error(), "jsontext: ")
}

func malformed(cause string) trace.Result {
	return resolve.BadQuery(errors.New("malformed query: " + cause))
}
