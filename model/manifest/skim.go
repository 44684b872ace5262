package manifest

import (
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// skim finds the top-level fields of a file that is not valid JSON, the way Node does since version 22:
// it checks the outermost object, and only counts brackets inside the values.
func skim(file *source.File) ([]field, bool) {
	s := skimmer{text: strings.TrimRight(file.Text, whitespace)}
	if !s.take('{') || !strings.HasSuffix(s.text, "}") {
		return nil, false
	}
	var fields []field
	for more := !s.take('}'); more; {
		s.skipSpace()
		keyStart := s.at
		if !s.skipString() {
			return nil, false
		}
		key := s.text[keyStart+1 : s.at-1]
		if !s.take(':') {
			return nil, false
		}
		s.skipSpace()
		valueStart := s.at
		if !s.skipValue() {
			return nil, false
		}
		fields = append(fields, field{key: key, keyStart: keyStart, start: valueStart, end: s.at})
		more = s.take(',')
		if !more && !s.take('}') {
			return nil, false
		}
	}
	return fields, true
}

const whitespace = " \t\r\n"

type skimmer struct {
	text string
	at   int
}

func (s *skimmer) skipSpace() { s.at = len(s.text) - len(strings.TrimLeft(s.text[s.at:], whitespace)) }

func (s *skimmer) take(c byte) bool {
	s.skipSpace()
	if s.at == len(s.text) || s.text[s.at] != c {
		return false
	}
	s.at++
	return true
}

func (s *skimmer) skipString() bool {
	if !s.take('"') {
		return false
	}
	for ; s.at < len(s.text) && s.text[s.at] >= ' '; s.at++ {
		switch s.text[s.at] {
		case '\\':
			s.at++
		case '"':
			s.at++
			return true
		}
	}
	return false
}

func (s *skimmer) skipValue() bool {
	start := s.at
	for depth := 0; s.at < len(s.text); {
		switch c := s.text[s.at]; {
		case c == '"':
			if depth == 0 && s.at > start || !s.skipString() {
				return false
			}
			if depth == 0 {
				return true
			}
			continue
		case c == '{' || c == '[':
			depth++
		case depth == 0 && strings.IndexByte(",}]"+whitespace, c) >= 0:
			return s.at > start
		case c == '}' || c == ']':
			depth--
			if depth == 0 {
				s.at++
				return true
			}
		}
		s.at++
	}
	return false
}
