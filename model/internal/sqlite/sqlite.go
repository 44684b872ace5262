// Package sqlite looks up keys in a key-value table of an SQLite file, as pnpm's store has one.
//
// An SQLite engine would add megabytes to every command for this one lookup. It would also write beside the file.
// No lock is taken here.
package sqlite

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io/fs"
	"maps"
	"os"
	"strings"

	"github.com/mapview-app/mapview/model/internal/pack"
)

var errDamaged = errors.New("not a database that mapview can read")

// The bits of a page's first byte.
const (
	tablePage = 1
	leafPage  = 8
)

const (
	headerSize = 100
	logSuffix  = "-wal"
	maxDepth   = 20
	maxRow     = 64 << 20
)

// Table is a table WITHOUT ROWID whose first column is its key. It keeps no file open.
type Table struct {
	name             string
	pageSize, usable int
	root             int
	// logged has the offset in the write-ahead log of each page that is newer there. pnpm leaves its log behind.
	logged map[int]int64
}

// Open finds a table in a database.
func Open(name, table string) (*Table, error) {
	var header [headerSize]byte
	if _, err := pack.OnDisk(name).ReadAt(header[:], 0); err != nil || !bytes.HasPrefix(header[:], []byte("SQLite format 3\x00")) {
		return nil, errDamaged
	}
	// The size is big-endian, and 1 stands for 65536.
	t := &Table{name: name, pageSize: int(header[16])<<8 | int(header[17])<<16}
	t.usable = t.pageSize - int(header[20])
	if t.usable < 480 {
		return nil, errDamaged
	}
	t.readLog()
	// The schema of so small a database fits its first page: type, name, table, root page and SQL.
	schema, err := t.page(1)
	for i := 0; err == nil && schema.kind&leafPage != 0 && i < schema.cells; i++ {
		if row := t.row(schema, i, allColumns); len(row) > 3 && string(row[1]) == table {
			t.root = number(row[3])
			return t, nil
		}
	}
	return nil, errDamaged
}

// readLog notes the frames of finished transactions. Those with another salt are left from an earlier use of the file.
func (t *Table) readLog() {
	t.logged = map[int]int64{}
	log, err := os.Open(t.name + logSuffix)
	if err != nil {
		return
	}
	defer log.Close()
	var header [32]byte
	var frame [24]byte
	if _, err := log.ReadAt(header[:], 0); err != nil {
		return
	}
	unfinished := map[int]int64{}
	for at := int64(len(header)); ; at += int64(len(frame) + t.pageSize) {
		if _, err := log.ReadAt(frame[:], at); err != nil || !bytes.Equal(frame[8:16], header[16:24]) {
			return
		}
		unfinished[number(frame[:4])] = at + int64(len(frame))
		if commits := number(frame[4:8]) != 0; commits {
			maps.Copy(t.logged, unfinished)
			clear(unfinished)
		}
	}
}

// Lookup gives the second column of a row, or fs.ErrNotExist.
func (t *Table) Lookup(key string) ([]byte, error) {
	at := t.root
	for range maxDepth {
		p, err := t.page(at)
		if err != nil || p.kind&tablePage != 0 {
			return nil, errDamaged
		}
		at = p.rightmost
		for low, high := 0, p.cells; low < high; {
			middle := (low + high) / 2
			row := t.row(p, middle, firstColumn)
			if len(row) < 2 {
				return nil, errDamaged
			}
			switch order := strings.Compare(key, string(row[0])); {
			case order == 0:
				row = t.row(p, middle, allColumns)
				if len(row) < 2 {
					return nil, errDamaged
				}
				return row[1], nil
			case order < 0:
				high, at = middle, number(part(p.cell(middle), 0, 4))
			default:
				low = middle + 1
			}
		}
		if p.kind&leafPage != 0 {
			return nil, fs.ErrNotExist
		}
	}
	return nil, errDamaged
}

type page struct {
	content, pointers []byte
	kind              byte
	cells, rightmost  int
}

func (t *Table) page(at int) (page, error) {
	content := make([]byte, t.pageSize)
	file, offset := t.name, int64(at-1)*int64(t.pageSize)
	if inLog, ok := t.logged[at]; ok {
		file, offset = t.name+logSuffix, inLog
	}
	_, err := pack.OnDisk(file).ReadAt(content, offset)
	header := content
	if at == 1 {
		header = content[headerSize:]
	}
	p := page{content: content, kind: header[0], cells: number(header[3:5]), pointers: header[8:]}
	if p.kind&leafPage == 0 {
		p.rightmost, p.pointers = number(header[8:12]), header[12:]
	}
	return p, err
}

func (p page) cell(i int) []byte {
	start := number(part(p.pointers, 2*i, 2))
	return part(p.content, start, len(p.content)-start)
}

// extent is how much of a row is needed. A value may run over hundreds of pages, which a search need not read.
type extent bool

const firstColumn, allColumns extent = false, true

// row gives the columns of a cell as they are stored, or nil if it is damaged.
func (t *Table) row(p page, i int, needed extent) [][]byte {
	cell := p.cell(i)
	if p.kind&leafPage == 0 {
		cell = part(cell, 4, len(cell)-4)
	}
	size, cell := varint(cell)
	most := (t.usable-12)*64/255 - 23
	if p.kind&tablePage != 0 {
		_, cell = varint(cell)
		most = t.usable - 35
	}
	if size <= most {
		return columns(part(cell, 0, size))
	}
	least := (t.usable-12)*32/255 - 23
	local := least + (size-least)%(t.usable-4)
	if local > most {
		local = least
	}
	if row := columns(part(cell, 0, local)); needed == firstColumn && len(row) > 1 && row[0] != nil {
		return row
	}
	payload := bytes.Clone(part(cell, 0, local))
	for next := number(part(cell, local, 4)); len(payload) < size && size <= maxRow; {
		overflow, err := t.page(next)
		if err != nil {
			return nil
		}
		next, payload = number(overflow.content[:4]), append(payload, overflow.content[4:t.usable]...)
	}
	return columns(part(payload, 0, size))
}

func columns(record []byte) [][]byte {
	at, _ := varint(record)
	var row [][]byte
	for _, kinds := varint(part(record, 0, at)); len(kinds) > 0; {
		var kind int
		kind, kinds = varint(kinds)
		size := (kind - 12) / 2
		if kind < 12 {
			size = [12]int{0, 1, 2, 3, 4, 6, 8, 8}[kind]
		}
		row, at = append(row, part(record, at, size)), at+size
	}
	return row
}

// part is nil where a damaged file points outside itself.
func part(b []byte, start, size int) []byte {
	if start < 0 || size < 0 || start > len(b) || size > len(b)-start {
		return nil
	}
	return b[start : start+size]
}

func number(bigEndian []byte) int {
	var padded [4]byte
	copy(padded[max(0, 4-len(bigEndian)):], bigEndian)
	return int(binary.BigEndian.Uint32(padded[:]))
}

// varint reads a number of up to four bytes, which is enough for every size below maxRow.
func varint(b []byte) (value int, rest []byte) {
	for i, digit := range b[:min(len(b), 4)] {
		value = value<<7 | int(digit&0x7f)
		if digit < 0x80 {
			return value, b[i+1:]
		}
	}
	return 0, nil
}
