package sqlite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// SQLite wrote this file with pages of 512 bytes, so that its 120 rows need inner pages and overflow chains.
// The last 10 rows are only in its write-ahead log.
const pairs = "testdata/pairs.db"

func lookup(name, key string) ([]byte, error) {
	table, err := Open(name, "pairs")
	if err != nil {
		return nil, err
	}
	return table.Lookup(key)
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
