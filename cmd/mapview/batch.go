package main

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"runtime"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) resolveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "resolve --batch",
		Short: "Answer queries from standard input, one JSON object a line, in order",
		Long: "Answer queries from standard input, one JSON object a line, in order.\n\n" +
			"A query has \"specifier\", and may have \"from\", \"mode\", \"profile\", \"conditions\", \"format\", \"importMap\",\n" +
			"\"baseURL\" and \"packageMap\". Each field overrides its flag.",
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
		b := batch{app: a, resolver: resolver, defaults: a.query()}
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
	defaults trace.Query
}

const (
	maxLine = 1 << 20
	// chunkSize is enough lines to make handing them to a goroutine cheap.
	chunkSize = 32 << 10
)

// run answers on all cores and in order. A chunk is whatever whole lines have arrived,
// so a caller who sends one line at a time gets each answer at once.
func (b *batch) run(w io.Writer) error {
	pending := make(chan chan []byte, runtime.GOMAXPROCS(0))
	var readErr error
	go func() {
		defer close(pending)
		readErr = readChunks(b.stdin, func(lines []byte) {
			answers := make(chan []byte, 1)
			pending <- answers
			go func() { answers <- b.answerAll(lines) }()
		})
	}()
	for answers := range pending {
		if _, err := w.Write(<-answers); err != nil {
			return err
		}
	}
	return readErr
}

func readChunks(input io.Reader, emit func(lines []byte)) error {
	reader := bufio.NewReaderSize(source.NewReader(input), 2*chunkSize)
	var chunk []byte
	for lineStart := 0; ; {
		part, err := reader.ReadSlice('\n')
		// Of a line over the limit, only enough is kept to show that it is.
		if len(chunk)-lineStart <= maxLine {
			chunk = append(chunk, part...)
		} else if err == nil {
			chunk = append(chunk, '\n')
		}
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		}
		if ahead, _ := reader.Peek(reader.Buffered()); err != nil || len(chunk) >= chunkSize || bytes.IndexByte(ahead, '\n') < 0 {
			emit(chunk)
			chunk = make([]byte, 0, min(len(ahead), chunkSize+chunkSize/8))
		}
		if lineStart = len(chunk); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (b *batch) answerAll(lines []byte) []byte {
	answers := make([]byte, 0, len(lines))
	for line := range bytes.Lines(lines) {
		if line = bytes.TrimSpace(line); len(line) > 0 {
			answers = report.AppendAnswer(answers, b.answer(line))
		}
	}
	return answers
}

// unset marks a field that a query left out, where the empty string is a value too.
const unset = "\x00"

var lenient = json.JoinOptions(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))

func (b *batch) answer(line []byte) trace.Result {
	if len(line) > maxLine {
		return malformed("the line is longer than 1 MB, which is mapview's limit")
	}
	q := b.defaults
	q.Specifier, q.Conditions = unset, nil
	if err := json.Unmarshal(line, &q, lenient); err != nil {
		return malformed(whyMalformed(err))
	}
	if q.Specifier == unset {
		return malformed(`it has no "specifier"`)
	}
	if q.Conditions == nil {
		q.Conditions = b.defaults.Conditions
	}
	q.From = b.referrer(q.From)
	return b.resolver.Resolve(b.withAbsoluteMaps(q))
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
