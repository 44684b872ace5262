// Package jsregexp matches JavaScript's regular expressions, in bounded time.
package jsregexp

import (
	"errors"
	"strings"
	"sync/atomic"
	"time"

	"github.com/dlclark/regexp2/v2"

	"github.com/mapview-app/mapview/resolve/internal/memo"
)

const (
	longestSource = 4 << 10
	longestText   = 64 << 10
	// patience is for one search, and for all the slow ones of a project together.
	patience = time.Second
	// A search is slow if it takes longer than these allow.
	usualTime, usualTimePerByte = 50 * time.Microsecond, 500 * time.Nanosecond
)

var (
	errTooSlow = errors.New("the project's regular expressions take more than a second to match, which is mapview's limit")
	errTooLong = errors.New("the regular expression, or the text for it, is too long")
)

var optionOfFlag = map[string]regexp2.RegexOptions{
	"i": regexp2.IgnoreCase,
	"m": regexp2.Multiline,
	"s": regexp2.Singleline,
	"u": regexp2.Unicode,
}

// Compiler makes the regular expressions of one project, which share its time. The zero Compiler is ready, and is safe for concurrent use.
type Compiler struct {
	compiled memo.Table[[2]string, compilation]
	wasted   atomic.Int64
}

type compilation struct {
	pattern *Regexp
	err     error
}

// Regexp is safe for concurrent use.
type Regexp struct {
	Source, Flags string

	compiled *regexp2.Regexp
	compiler *Compiler
}

// Compile takes a pattern without its slashes.
func (c *Compiler) Compile(source, flags string) (*Regexp, error) {
	if len(source) > longestSource {
		return nil, errTooLong
	}
	made := c.compiled.Get([2]string{source, flags}, func() compilation {
		options := regexp2.ECMAScript
		for flag, option := range optionOfFlag {
			if strings.Contains(flags, flag) {
				options |= option
			}
		}
		compiled, err := regexp2.Compile(source, options)
		if err != nil {
			return compilation{err: err}
		}
		compiled.MatchTimeout = patience
		return compilation{pattern: &Regexp{Source: source, Flags: flags, compiled: compiled, compiler: c}}
	})
	return made.pattern, made.err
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

// Find lists the first match, or every match if all is set.
func (r *Regexp) Find(text string, all bool) ([]Match, error) {
	if len(text) > longestText {
		return nil, errTooLong
	}
	wasted, usual := &r.compiler.wasted, usualTime+usualTimePerByte*time.Duration(len(text))
	if time.Duration(wasted.Load()) >= patience {
		return nil, errTooSlow
	}
	matches, took := r.search(text, all)
	if took > usual && took < patience {
		// On a busy machine any search may be held up, but hardly twice.
		_, again := r.search(text, all)
		took = min(took, again)
	}
	if wasted.Add(int64(max(took-usual, 0))); took >= patience {
		wasted.Add(int64(patience))
		return nil, errTooSlow
	}
	return matches, nil
}

// search is cut short if it takes patience.
func (r *Regexp) search(text string, all bool) (matches []Match, took time.Duration) {
	began := time.Now()
	found, err := r.compiled.FindStringMatch(text)
	for ; found != nil && err == nil; found, err = r.compiled.FindNextMatch(found) {
		if matches = append(matches, matchOf(found, text)); !all || time.Since(began) >= patience {
			break
		}
	}
	if err != nil {
		return nil, patience
	}
	return matches, time.Since(began)
}

// Test reports whether the text has a match.
func (r *Regexp) Test(text string) (bool, error) {
	matches, err := r.Find(text, false)
	return len(matches) > 0, err
}
