// Package patch applies the patch files of pnpm, Yarn and Bun to a package's files.
package patch

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"github.com/mapview-app/mapview/model/internal/pack"
)

// MaxSize is the largest patch, and the largest file that one may change.
const MaxSize = 64 << 20

// maxChanged bounds the memory for all the changed files, since a few lines of a patch can copy a large one.
const maxChanged = 256 << 20

// maxShift is how many lines from its stated place a hunk may be found. One patch may serve several versions.
const maxShift = 20

// Bun's patches create an empty marker file, under a header that names two different paths.
var bunMarker = regexp.MustCompile(`(?m)^diff --git .*/\.bun-tag-[0-9a-f]+\n(?:(?:new file|deleted file|index) .*\n)*`)

// Apply changes files as a patch says.
func Apply(files pack.Files, patch string) error {
	if first, _, _ := strings.Cut(patch, "\n"); strings.HasSuffix(first, "\r") {
		patch = strings.ReplaceAll(patch, "\r\n", "\n")
	}
	patch = strings.TrimSuffix(patch, "\n") + "\n"
	changes, _, err := gitdiff.Parse(strings.NewReader(bunMarker.ReplaceAllString(patch, "")))
	if err != nil {
		return err
	}
	if len(changes) == 0 && !bunMarker.MatchString(patch) {
		return errors.New("it holds no change")
	}
	fromGit, room := strings.Contains(patch, "diff --git "), maxChanged
	for _, change := range changes {
		if !fromGit {
			// Only git's headers lose their a/ and b/ in parsing, and a plain diff gets one name for both sides.
			_, change.OldName, _ = strings.Cut(change.OldName, "/")
			_, change.NewName, _ = strings.Cut(change.NewName, "/")
		}
		size, err := applyChange(files, change)
		if err != nil {
			return err
		}
		room -= size
		if room < 0 {
			return errors.New("the files that it changes come to more than 256 MB, which is mapview's limit")
		}
	}
	return nil
}

func applyChange(files pack.Files, change *gitdiff.File) (size int, err error) {
	var before []byte
	if !change.IsNew {
		name, _ := pack.Inside(change.OldName)
		read := files[name]
		if !change.IsCopy {
			delete(files, name)
		}
		if change.IsDelete {
			return 0, nil
		}
		if read == nil {
			return 0, fmt.Errorf("the package has no file %s", change.OldName)
		}
		before, err = read(MaxSize)
		if err != nil {
			return 0, err
		}
	}
	name, inside := pack.Inside(change.NewName)
	if !inside {
		return 0, fmt.Errorf("%s is outside the package", change.NewName)
	}
	lines := slices.Collect(strings.Lines(string(before)))
	for _, hunk := range change.TextFragments {
		align(hunk, lines)
	}
	var after bytes.Buffer
	if err := gitdiff.Apply(&after, bytes.NewReader(before), change, gitdiff.WithMaxBinaryFragmentBytes(MaxSize)); err != nil {
		return 0, fmt.Errorf("it does not fit %s", name)
	}
	files[name] = pack.Sized(int64(after.Len()), func() ([]byte, error) { return bytes.Clone(after.Bytes()), nil })
	return max(len(before), after.Len()), nil
}

// align makes the allowances that package managers make and the library does not: a small shift, and other line ends.
func align(hunk *gitdiff.TextFragment, lines []string) {
	var old []*gitdiff.Line
	for i := range hunk.Lines {
		if hunk.Lines[i].Old() {
			old = append(old, &hunk.Lines[i])
		}
	}
	same := func(want *gitdiff.Line, have string) bool {
		return strings.TrimRight(want.Line, " \t\r\n") == strings.TrimRight(have, " \t\r\n")
	}
	for shift := 0; shift <= maxShift && len(old) > 0; shift++ {
		for _, start := range []int{int(hunk.OldPosition) - 1 - shift, int(hunk.OldPosition) - 1 + shift} {
			if start >= 0 && start <= len(lines)-len(old) && slices.EqualFunc(old, lines[start:start+len(old)], same) {
				hunk.OldPosition = int64(start + 1)
				for i, line := range old {
					line.Line = lines[start+i]
				}
				return
			}
		}
	}
}
