package pack

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"testing"
)

// tarOf gives each file its own name as its content.
func tarOf(t testing.TB, names ...string) []byte {
	var packed bytes.Buffer
	out := tar.NewWriter(&packed)
	for _, name := range names {
		err := out.WriteHeader(&tar.Header{Name: name, Size: int64(len(name))})
		if _, writeErr := io.WriteString(out, name); cmp.Or(err, writeErr) != nil {
			t.Fatal(err, writeErr)
		}
	}
	return packed.Bytes()
}

func repacked(t testing.TB, tarball []byte) []byte {
	var archive bytes.Buffer
	if err := Repack(&archive, bytes.NewReader(tarball)); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

func TestNoChangedByteGivesOtherFiles(t *testing.T) {
	whole := repacked(t, tarOf(t, "p/index.js", "p/lib/a.js"))
	for i := range 8 * len(whole) {
		damaged := bytes.Clone(whole)
		damaged[i/8] ^= 1 << (i % 8)
		files, err := FromRepacked(bytes.NewReader(damaged), int64(len(damaged)))
		if err != nil {
			continue
		}
		for _, name := range []string{"index.js", "lib/a.js"} {
			if files[name] == nil {
				t.Fatalf("a change of bit %d hides %s", i, name)
			}
			if content, err := files[name](100); err == nil && string(content) != "p/"+name {
				t.Fatalf("after a change of bit %d, %s holds %q", i, name, content)
			}
		}
	}
}

func TestEachLimitRefuses(t *testing.T) {
	deep := strings.Repeat("/d", 150)
	for limit, c := range map[string]struct {
		name    func(int) string
		size    uint64
		allowed int
		want    error
	}{
		"bytes":   {func(int) string { return "a" }, MaxSize / 4, 3, ErrTooLarge},
		"files":   {func(int) string { return "a" }, 0, maxEntries, ErrTooMany},
		"folders": {func(i int) string { return fmt.Sprint(i, deep) }, 0, maxEntries / 151, ErrTooMany},
		"names":   {func(int) string { return strings.Repeat("n", 4096) }, 0, maxNameBytes / 4096, ErrTooMany},
	} {
		var used tally
		for i := range c.allowed {
			if err := used.add(c.name(i), c.size); err != nil {
				t.Fatalf("%s: entry %d: %v", limit, i, err)
			}
		}
		if err := used.add(c.name(c.allowed), c.size); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v", limit, err)
		}
	}
}

func TestManySmallFilesDoNotMakeALargeArchive(t *testing.T) {
	var one bytes.Buffer
	if err := tar.NewWriter(&one).WriteHeader(&tar.Header{Name: "p/a", Size: compressAbove}); err != nil {
		t.Fatal(err)
	}
	one.Write(make([]byte, compressAbove))
	const extra = 100
	if size := len(repacked(t, bytes.Repeat(one.Bytes(), storedAtMost/compressAbove+extra))); size > storedAtMost+extra*compressAbove/10 {
		t.Errorf("the archive has %d bytes", size)
	}
}

func wantInside(t *testing.T, files Files) {
	for name := range files {
		if name == "." || !fs.ValidPath(strings.ToValidUTF8(name, "?")) || strings.ContainsAny(name, "\\\x00") {
			t.Fatalf("the package has a file %q", name)
		}
	}
	if _, err := files.Folder().Files(nil); err != nil {
		t.Fatal(err)
	}
}

func FuzzRepack(f *testing.F) {
	plain := tarOf(f, "p/a.js", "p/../b", "p/a.js/c", "/d", "p/"+strings.Repeat("é", 60))
	var compressed bytes.Buffer
	out := gzip.NewWriter(&compressed)
	if _, err := out.Write(plain); cmp.Or(err, out.Close()) != nil {
		f.Fatal(err)
	}
	f.Add(plain)
	f.Add(compressed.Bytes())
	f.Fuzz(func(t *testing.T, tarball []byte) {
		var archive bytes.Buffer
		if Repack(&archive, bytes.NewReader(tarball)) != nil {
			return
		}
		files, err := FromRepacked(bytes.NewReader(archive.Bytes()), int64(archive.Len()))
		if err != nil {
			t.Fatal(err)
		}
		wantInside(t, files)
		for name, read := range files {
			if _, err := read(MaxSize); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
		}
	})
}

func FuzzFromZip(f *testing.F) {
	var archive bytes.Buffer
	out := zip.NewWriter(&archive)
	for _, name := range []string{"p/a.js", "p/../b", `p/c\d`, "p/e/"} {
		if file, err := out.Create(name); err == nil {
			fmt.Fprint(file, name)
		}
	}
	out.Close()
	f.Add(archive.Bytes())
	f.Fuzz(func(t *testing.T, archive []byte) {
		const limit = 1000
		files, _ := FromZip(bytes.NewReader(archive), int64(len(archive)), "p/")
		wantInside(t, files)
		for name, read := range files {
			if content, err := read(limit); err == nil && len(content) > limit {
				t.Fatalf("%s has %d bytes", name, len(content))
			}
		}
	})
}
