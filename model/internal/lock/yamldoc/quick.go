package yamldoc

import (
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

// skimmer reads the lines that make up nearly all of a lockfile, "key:" and "key: value", several times faster than
// the YAML library. It hands each other member to the library, and gives up if the file's outline is anything but plain.
type skimmer struct {
	file *source.File
	// The current line starts at start, and has text after indent spaces. Indent is -1 at the end of a document.
	start, next, indent int
	text                string
	// open holds the members of the mappings that are being read, so that each is allocated once.
	open []Value
}

func parseQuickly(file *source.File) (docs []Value, ok bool) {
	for i := range len(file.Text) {
		if c := file.Text[i]; c < ' ' && c != '\n' && !strings.HasPrefix(file.Text[i:], "\r\n") {
			return nil, false
		}
	}
	// YAML also breaks lines at these.
	if strings.Contains(file.Text, "\u0085") || strings.Contains(file.Text, "\u2028") || strings.Contains(file.Text, "\u2029") {
		return nil, false
	}
	s := skimmer{file: file}
	for s.advance(); s.start < len(file.Text); s.advance() {
		if s.indent < 0 {
			continue
		}
		doc := Value{At: s.at()}
		doc.members, ok = s.mapping(1)
		if !ok || s.indent >= 0 {
			return nil, false
		}
		docs = append(docs, doc)
	}
	return docs, true
}

func (s *skimmer) at() source.Span { return source.Span{File: s.file, Start: s.start, End: s.start} }

// advance moves to the next line that is neither blank nor a comment.
func (s *skimmer) advance() {
	for s.start, s.indent = s.next, -1; s.start < len(s.file.Text); s.start = s.next {
		line, _, _ := strings.Cut(s.file.Text[s.start:], "\n")
		s.next = min(s.start+len(line)+1, len(s.file.Text))
		line = strings.TrimRight(line, " \r")
		s.text = strings.TrimLeft(line, " ")
		if line == "---" {
			return
		} else if s.text != "" && s.text[0] != '#' {
			s.indent = len(line) - len(s.text)
			return
		}
	}
}

func (s *skimmer) mapping(depth int) ([]Value, bool) {
	first, indent := len(s.open), s.indent
	for s.indent == indent {
		member := Value{At: s.at()}
		key, rest, ok := scalar(s.text, false)
		member.Key = key
		if !ok || rest != ":" && !strings.HasPrefix(rest, ": ") || key == "<<" || depth >= jsondoc.MaxDepth {
			return nil, false
		}
		rest = strings.TrimLeft(rest[1:], " ")
		s.advance()
		inSequence := func() bool {
			return rest == "" && s.indent >= indent && (s.text == "-" || strings.HasPrefix(s.text, "- "))
		}
		switch {
		case rest == "" && s.indent > indent && isKey(s.text):
			member.members, ok = s.mapping(depth + 1)
		case s.indent <= indent && !inSequence() && member.setInline(rest):
		default:
			for s.indent > indent || inSequence() {
				s.advance()
			}
			docs, err := parsePart(s.file, member.At.Start, s.start, depth-1, 0)
			ok = err == nil && len(docs) == 1 && len(docs[0].members) == 1
			if ok {
				member = docs[0].members[0]
			}
		}
		if !ok {
			return nil, false
		}
		s.open = append(s.open, member)
	}
	members := append([]Value(nil), s.open[first:]...)
	s.open = s.open[:first]
	return members, s.indent < indent
}

func isKey(text string) bool {
	_, rest, ok := scalar(text, false)
	return ok && strings.HasPrefix(rest, ":")
}

// setInline reads a value that is a scalar, or a {mapping} or [sequence] of scalars, and fills the rest of a line.
func (v *Value) setInline(text string) (ok bool) {
	if text == "" || text == "{}" {
		return true
	}
	if text[0] != '{' && text[0] != '[' {
		v.text, text, ok = scalar(text, false)
		return ok && text == ""
	}
	isMapping, end := text[0] == '{', "]"
	if isMapping {
		end = "}"
	}
	for text = text[1:]; ; {
		member := Value{At: v.At}
		if isMapping {
			member.Key, text, ok = scalar(text, true)
			if !ok || !strings.HasPrefix(text, ": ") || member.Key == "<<" {
				return false
			}
			text = text[len(": "):]
		}
		member.text, text, ok = scalar(text, true)
		if !ok {
			return false
		}
		v.members = append(v.members, member)
		if text == end {
			return true
		}
		text, ok = strings.CutPrefix(text, ", ")
		if !ok {
			return false
		}
	}
}

// scalar reads the scalar that text starts with, if it needs no unescaping.
func scalar(text string, inFlow bool) (value, rest string, ok bool) {
	if text == "" {
		return "", "", false
	}
	if quote := text[:1]; quote == `"` || quote == "'" {
		value, rest, ok = strings.Cut(text[1:], quote)
		return value, rest, ok && !strings.Contains(value, `\`)
	}
	if strings.IndexByte(" -?:,[]{}#&*!|>%@`", text[0]) >= 0 || strings.HasPrefix(text, "...") {
		return "", "", false
	}
	end := 0
scan:
	for ; end < len(text); end++ {
		switch text[end] {
		case ':':
			if end+1 == len(text) || text[end+1] == ' ' {
				break scan
			}
		case '#':
			if text[end-1] == ' ' {
				break scan
			}
		case ',', '[', ']', '{', '}', '?':
			if inFlow {
				break scan
			}
		}
	}
	return text[:end], text[end:], text[end-1] != ' '
}
