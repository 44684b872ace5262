package jsparse

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// noteAddress records the first argument of a URL that starts from import.meta.url, if that is one string and names a file.
func (p *parser) noteAddress(argument jslex.Lexer, isWorker bool) {
	isOneString := (argument.Kind == jslex.String || argument.Kind == jslex.Template) && argument.Peek().Kind == jslex.Comma
	if !isOneString || p.failure != nil || optsOut(p.Text[argument.PreviousEnd:argument.Start]) {
		return
	}
	text := argument.Value()
	if name, _, _ := strings.Cut(text, "?"); !isWorker && len(path.Ext(name)) < len(".x") {
		return
	}
	found := request{at: p.here(), callee: none}
	found.Specifier, found.Kind, found.Locates = text, Address, true
	found.At = source.Span{File: p.file, Start: argument.Start, End: argument.End}
	if !isWorker {
		p.requests = append(p.requests, found)
		return
	}
	// The URL inside has just been noted by itself.
	if last := len(p.requests) - 1; last >= 0 && p.requests[last].At == found.At {
		p.requests = p.requests[:last]
	}
	found.Kind, found.Locates, found.isFloating = Worker, false, true
	p.requests = append(p.requests, found)
}

// optsOut is true of the comments that tell a bundler to leave an address alone.
func optsOut(comments string) bool {
	return slices.ContainsFunc([]string{"@vite-ignore", "webpackIgnore", "turbopackIgnore"}, func(mark string) bool {
		return strings.Contains(comments, mark)
	})
}

// ComponentParts lists the templates and style sheets that Angular's decorator names in a file.
func ComponentParts(file *source.File) (parts []Request) {
	const decorator = "@Component("
	for at := 0; ; {
		length := strings.Index(file.Text[at:], decorator)
		if length < 0 {
			return parts
		}
		startsLine := strings.HasSuffix("\n"+strings.TrimRight(file.Text[max(0, at+length-mostIndent):at+length], " \t"), "\n")
		if at += length + len(decorator); !startsLine {
			continue
		}
		l := jslex.Start(file.Text[:min(len(file.Text), at+longestDecorator)], at)
		options := readList(&l).item(0).fields
		for _, named := range append([]datum{options["templateUrl"], options["styleUrl"]}, options["styleUrls"].items...) {
			if named.kind == jslex.String && named.text != "" {
				span := source.Span{File: file, Start: named.start, End: named.end}
				parts = append(parts, Request{Specifier: named.text, Kind: ComponentPart, At: span})
			}
		}
		at = max(at, l.PreviousEnd)
	}
}

const (
	mostIndent = 64
	// longestDecorator bounds the nesting too.
	longestDecorator = 1 << 16
)
