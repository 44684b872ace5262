// Package jsregexp matches JavaScript's regular expressions, in bounded time.
package jsregexp

import (
	"errors"
	"strings"
	"sync/atomic"
	"time"

	"github.com/dlclark/regexp2/v2"
)

const (
	longestSource = 4 << 10
	longestText   = 64 << 10
	patience      = time.Second
)

var (
	errTooSlow = errors.New("the regular expression takes too long to match")
	errTooLong = errors.New("the regular expression, or the text for it, is too long")
)

// Regexp is safe for concurrent use.
type Regexp struct {
	Source, Flags string

	compiled *regexp2.Regexp
	// gaveUp spares each later import the same wait.
	gaveUp atomic.Bool
}

// Compile takes a pattern without its slashes.
func Compile(source, flags string) (*Regexp, error) {
	if len(source) > longestSource {
		return nil, errTooLong
	}
	options := regexp2.ECMAScript
	for flag, option := range map[string]regexp2.RegexOptions{"i": regexp2.IgnoreCase, "m": regexp2.Multiline, "s": regexp2.Singleline, "u": regexp2.Unicode} {
		if strings.Contains(flags, flag) {
			options |= option
		}
	}
	compiled, err := regexp2.Compile(source, options)
	if err != nil {
		return nil, err
	}
	compiled.MatchTimeout = patience
	return &Regexp{Source: source, Flags: flags, compiled: compiled}, nil
}

// Quote makes a pattern that matches exactly a text.
func Quote(text string) string {
	var out strings.Builder
	for _, r := range text {
		if strings.ContainsRune(`\^$.*+?()[]{}|/`, r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

func (r *Regexp) String() string { return "/" + r.Source + "/" + r.Flags }

// Match is one place in a text. Groups has the whole match first.
type Match struct {
	Start, End int
	Groups     []string
}

// Find lists the first match, or every match if all is set.
func (r *Regexp) Find(text string, all bool) ([]Match, error) {
	if r.gaveUp.Load() {
		return nil, errTooSlow
	}
	if len(text) > longestText {
		return nil, errTooLong
	}
	var matches []Match
	began := time.Now()
	found, err := r.compiled.FindStringMatch(text)
	for ; found != nil && err == nil; found, err = r.compiled.FindNextMatch(found) {
		start, length := found.ByteRange()
		match := Match{Start: min(start, len(text)), End: min(start+length, len(text))}
		for _, group := range found.Groups() {
			match.Groups = append(match.Groups, group.String())
		}
		matches = append(matches, match)
		if !all || time.Since(began) > patience {
			break
		}
	}
	if err != nil || all && found != nil {
		r.gaveUp.Store(true)
		return nil, errTooSlow
	}
	return matches, nil
}

// Test reports whether the text has a match.
func (r *Regexp) Test(text string) (bool, error) {
	matches, err := r.Find(text, false)
	return len(matches) > 0, err
}

// Expand fills in $1, $& and $$, as a string's replace does.
func (m Match) Expand(template string) string {
	var out strings.Builder
	for i := 0; i < len(template) && out.Len() <= longestText; i++ {
		next := byte(0)
		if template[i] == '$' && i+1 < len(template) {
			next = template[i+1]
		}
		switch {
		case next == '$':
			out.WriteByte('$')
		case next == '&':
			out.WriteString(m.Groups[0])
		case next >= '1' && next <= '9' && int(next-'0') < len(m.Groups):
			out.WriteString(m.Groups[next-'0'])
		default:
			out.WriteByte(template[i])
			continue
		}
		i++
	}
	return out.String()
}
