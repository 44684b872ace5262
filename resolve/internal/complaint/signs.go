package complaint

import (
	"regexp"
	"strings"
)

// Signs are what the text around a message shows of how the code was run.
type Signs struct {
	// IsByRequire reports a stack through the resolver of require.
	IsByRequire bool
	// NodeBefore and NodeSince bound the version of Node, by how its own files are named in the stack. Either may be empty.
	NodeBefore, NodeSince string
	// Quoted is the line of code that is printed above the message, without the spaces around it.
	Quoted string
}

var (
	requireFrames = regexp.MustCompile(`^\s*Require stack:|Module\._resolveFilename \((?:node:)?(?:internal/|module\.js)`)
	// Node 15 put "node:" before its own files, and Node 10 had moved the loader to a folder of its own.
	framesSince15  = regexp.MustCompile(`[( ]node:internal/`)
	framesBefore15 = regexp.MustCompile(`[( ]internal/modules/`)
	framesBefore10 = regexp.MustCompile(`\(module\.js:\d+`)
	markedLine     = regexp.MustCompile(`([^\n]+)\n\s*\^+\s*(?:\w+: )?$`)
)

func signsAround(before, after string) (s Signs) {
	s.IsByRequire = requireFrames.MatchString(after)
	switch {
	case framesSince15.MatchString(after):
		s.NodeSince = "15.0.0"
	case framesBefore15.MatchString(after):
		s.NodeBefore = "15.0.0"
	case framesBefore10.MatchString(after):
		s.NodeBefore = "10.0.0"
	}
	if marked := markedLine.FindStringSubmatch(before); marked != nil {
		s.Quoted = strings.Clone(strings.TrimSpace(marked[1]))
	}
	return s
}
