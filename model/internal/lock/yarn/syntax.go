package yarn

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// entry is a block of the lockfile: the patterns that it satisfies, and what they resolve to.
type entry struct {
	at                           source.Span
	patterns                     []string
	name                         string
	version, resolved, integrity string
	dependencies                 []dependency
}

type dependency struct {
	at          source.Span
	name, asked string
	isOptional  bool
}

const versionComment = "# yarn lockfile v"

// parse reads Yarn's own syntax, which only looks like YAML: blocks by indentation, and a space between key and value.
func parse(file *source.File) ([]entry, error) {
	if err := file.Conflict(); err != nil {
		return nil, err
	}
	var entries []entry
	var section string
	offset, fieldIndent := 0, 0
	for line := range strings.Lines(file.Text) {
		text := strings.TrimLeft(line, " \t")
		indent := len(line) - len(text)
		at := source.Span{File: file, Start: offset + indent, End: offset + indent}
		offset += len(line)
		if rest, ok := strings.CutPrefix(text, versionComment); ok {
			if version := strings.Fields(rest); len(version) > 0 && version[0] != "1" {
				return nil, at.Errorf("lockfile version %.20s is unknown; mapview reads Yarn's version 1 and those of Yarn 2 and later", version[0])
			}
		}
		words, opens, ok := split(text)
		switch {
		case strings.Contains(strings.TrimRight(text, "\r\n"), "\r"):
			return nil, at.Errorf("a line ends in a carriage return alone; save the file with LF or CRLF")
		case !ok:
			return nil, at.Errorf("a string is not closed; the file may be cut off")
		case len(words) == 0:
		case indent == 0 && opens:
			entries, section, fieldIndent = append(entries, entry{at: at, patterns: words}), "", 0
		case indent == 0, len(entries) == 0:
			return nil, at.Errorf(`expected a line such as "name@range:"; this is not a Yarn lockfile, or it is cut off`)
		case opens:
			section, fieldIndent = words[0], indent
		case len(words) != 2:
			return nil, at.Errorf("expected a key and a value; the file may be cut off")
		case section == "" || indent <= fieldIndent:
			section = ""
			entries[len(entries)-1].set(words[0], words[1])
		case section == "dependencies", section == "optionalDependencies":
			last := &entries[len(entries)-1]
			last.dependencies = append(last.dependencies, dependency{at, words[0], words[1], section != "dependencies"})
		}
	}
	return entries, nil
}

func (e *entry) set(key, value string) {
	switch key {
	case "name":
		e.name = value
	case "version":
		e.version = value
	case "resolved":
		e.resolved = value
	case "integrity":
		e.integrity = value
	}
}

// split gives the words of a line, and whether it ends in the colon that opens a block.
func split(line string) (words []string, opens, ok bool) {
	for {
		line = strings.TrimLeft(line, " \t\r\n,")
		if line == "" || line[0] == '#' {
			return words, opens, true
		}
		opens = line[0] == ':'
		if opens {
			line = line[1:]
			continue
		}
		end := strings.IndexAny(line, " \t\r\n,")
		if end < 0 {
			end = len(line)
		}
		word := strings.TrimSuffix(line[:end], ":")
		end = len(word)
		if line[0] == '"' {
			quoted, err := strconv.QuotedPrefix(line)
			if err != nil {
				return nil, false, false
			}
			word, _ = strconv.Unquote(quoted) // QuotedPrefix has checked it.
			end = len(quoted)
		}
		words, line = append(words, word), line[end:]
	}
}
