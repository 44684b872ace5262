package sqlite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// SQLite wrote this file with pages of 512 bytes, so that its 120 rows need inner pages and overflow chains.
// The last 10 rows are only in its write-ahead log.
const pairs = "testdata/pairs.db"

func lookup(name, key string) ([]byte, error) {
	return (&Reader{Name: name, Table: "pairs"}).Lookup(key)
}

func TestAReaderNoticesThatItsFileHasChanged(t *testing.T) {
	whole, err := os.ReadFile(pairs)
	if err != nil {
		t.Fatal(err)
	}
	reader := &Reader{Name: filepath.Join(t.TempDir(), "index.db"), Table: "pairs"}
	for _, content := range [][]byte{whole[:50], whole, whole[:50]} {
		if err := os.WriteFile(reader.Name, content, 0o600); err != nil {
			t.Fatal(err)
		}
		if got, err := reader.Lookup("key-1"); (string(got) == "1,") != (len(content) == len(whole)) {
			t.Errorf("from %d bytes: %q, %v", len(content), got, err)
		}
	}
}

func TestEveryRowIsFound(t *testing.T) {
	for i := range 120 {
		got, err := lookup(pairs, fmt.Sprint("key-", i))
		if want := strings.Repeat(fmt.Sprint(i, ","), i*i%211); err != nil || string(got) != want {
			t.Errorf("row %d: got %q, %v", i, got, err)
		}
	}
	for _, key := range []string{"", "key-120", "z"} {
		if _, err := lookup(pairs, key); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%q: got %v", key, err)
		}
	}
}

func TestDamageIsAnErrorAndNoCrash(t *testing.T) {
	whole, err := os.ReadFile(pairs)
	if err != nil {
		t.Fatal(err)
	}
	name, failures := filepath.Join(t.TempDir(), "damaged.db"), 0
	for step := 3; step < 300; step++ {
		damaged := append([]byte(nil), whole...)
		for i := 512 + step; i < len(damaged); i += step {
			damaged[i] ^= byte(step)
		}
		if err := os.WriteFile(name, damaged, 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := lookup(name, "key-77"); err != nil {
			failures++
		}
	}
	if failures == 0 {
		t.Error("no damage was noticed")
	}
}

// FuzzLookup overwrites parts of a good database and its log, since few inputs made from nothing get past the header.
func FuzzLookup(f *testing.F) {
	database, err := os.ReadFile(pairs)
	log, logErr := os.ReadFile(pairs + logSuffix)
	if err != nil || logErr != nil {
		f.Fatal(err, logErr)
	}
	f.Add(uint32(16), []byte{0, 1}, uint32(103), []byte{0xff, 0xff}, "key-77")
	f.Add(uint32(512), []byte{2}, uint32(len(database)+32), []byte{0, 0, 0, 1}, "key-115")
	name := filepath.Join(f.TempDir(), "damaged.db")
	f.Fuzz(func(t *testing.T, at uint32, damage []byte, alsoAt uint32, more []byte, key string) {
		both := slices.Concat(database, log)
		copy(both[at%uint32(len(both)):], damage)
		copy(both[alsoAt%uint32(len(both)):], more)
		if err := errors.Join(os.WriteFile(name, both[:len(database)], 0o600), os.WriteFile(name+logSuffix, both[len(database):], 0o600)); err != nil {
			t.Fatal(err)
		}
		if value, _ := lookup(name, key); len(value) > len(both) {
			t.Errorf("a value of %d bytes comes from %d", len(value), len(both))
		}
	})
}
