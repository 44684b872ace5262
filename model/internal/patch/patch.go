// Package patch applies a unified diff in memory: those of pnpm, Yarn and Bun to a package's files, and the user's to a project.
package patch

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/tree"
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
	changes, err := parse(patch)
	if err != nil {
		return err
	}
	return applyAll(files, changes)
}

// Changes is what a patch would do to the files in a folder.
func Changes(dir *tree.Node, patch string) ([]tree.Change, error) {
	parsed, err := parse(patch)
	if err != nil {
		return nil, err
	}
	files := pack.Files{}
	for _, change := range parsed {
		name, isInside := pack.Inside(cmp.Or(change.OldName, change.NewName))
		switch file := dir.At(name); {
		case !isInside || file != nil && !tree.Within(dir.Path(), file.Path()):
			return nil, fmt.Errorf("%s is outside the project", cmp.Or(change.OldName, change.NewName))
		case change.IsNew:
		case !file.IsFile():
			return nil, fmt.Errorf("the project has no file %s", name)
		default:
			files[name] = file.Bytes
		}
	}
	before := slices.Sorted(maps.Keys(files))
	if err := applyAll(files, parsed); err != nil {
		return nil, err
	}
	var changes []tree.Change
	for _, name := range before {
		if files[name] == nil {
			changes = append(changes, tree.Change{Path: tree.Join(dir.Path(), name), Removed: true})
		}
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		content, err := files[name](MaxSize)
		if err != nil {
			return nil, err
		}
		changes = append(changes, tree.Change{Path: tree.Join(dir.Path(), name), Text: string(content)})
	}
	return changes, nil
}

func parse(patch string) ([]*gitdiff.File, error) {
	if first, _, _ := strings.Cut(patch, "\n"); strings.HasSuffix(first, "\r") {
		patch = strings.ReplaceAll(patch, "\r\n", "\n")
	}
	patch = strings.TrimSuffix(patch, "\n") + "\n"
	changes, _, err := gitdiff.Parse(strings.NewReader(bunMarker.ReplaceAllString(patch, "")))
	if err != nil {
		return nil, err
	}
	if len(changes) == 0 && !bunMarker.MatchString(patch) {
		return nil, errors.New("it holds no change")
	}
	if !strings.Contains(patch, "diff --git ") {
		// Only git's headers lose their a/ and b/ in parsing, and a plain diff gets one name for both sides.
		for _, change := range changes {
			change.OldName, change.NewName = withoutPrefix(change.OldName), withoutPrefix(change.NewName)
		}
	}
	return changes, nil
}

func withoutPrefix(name string) string {
	if _, rest, hasPrefix := strings.Cut(name, "/"); hasPrefix {
		return rest
	}
	return name
}

func applyAll(files pack.Files, changes []*gitdiff.File) error {
	room := maxChanged
	for _, change := range changes {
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
