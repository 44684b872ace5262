// Package sqlite looks up one key in a key-value table of an SQLite file, as pnpm's store has one.
//
// An SQLite engine would add megabytes to every command for this one lookup. The write-ahead log is not read, and no
// lock is taken, so a row that a running pnpm has just written may be missed.
package sqlite

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io/fs"
	"os"
)

var errDamaged = errors.New("not a database that mapview can read")

// The bits of a page's first byte.
const (
	tablePage = 1
	leafPage  = 8
)

const (
	headerSize = 100
	maxDepth   = 20
	maxRow     = 64 << 20
)

type database struct {
	file             *os.File
	pageSize, usable int
}

// Lookup gives the second column of the row whose first is key, in a table WITHOUT ROWID, or fs.ErrNotExist.
func Lookup(name, table, key string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var header [headerSize]byte
	if _, err := file.ReadAt(header[:], 0); err != nil || !bytes.HasPrefix(header[:], []byte("SQLite format 3\x00")) {
		return nil, errDamaged
	}
	// The size is big-endian, and 1 stands for 65536.
	db := database{file: file, pageSize: int(header[16])<<8 | int(header[17])<<16}
	if db.usable = db.pageSize - int(header[20]); db.usable < 480 {
		return nil, errDamaged
	}
	// The schema of so small a database fits its first page: type, name, table, root page and SQL.
	schema, err := db.page(1)
	for i := 0; err == nil && schema.kind == tablePage|leafPage && i < schema.cells; i++ {
		if row := db.row(schema, i); len(row) > 3 && string(row[1]) == table {
			return db.search(number(row[3]), []byte(key))
		}
	}
	return nil, errDamaged
}

func (db database) search(at int, key []byte) ([]byte, error) {
	for range maxDepth {
		p, err := db.page(at)
		if err != nil || p.kind&tablePage != 0 {
			return nil, errDamaged
		}
		at = p.rightmost
		for low, high := 0, p.cells; low < high; {
			middle := (low + high) / 2
			row := db.row(p, middle)
			if len(row) < 2 {
				return nil, errDamaged
			}
			switch order := bytes.Compare(key, row[0]); {
			case order == 0:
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

func (db database) page(at int) (page, error) {
	content := make([]byte, db.pageSize)
	_, err := db.file.ReadAt(content, int64(at-1)*int64(db.pageSize))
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

// row gives the columns of a cell as they are stored, or nil if it is damaged.
func (db database) row(p page, i int) [][]byte {
	cell := p.cell(i)
	if p.kind&leafPage == 0 {
		cell = part(cell, 4, len(cell)-4)
	}
	size, cell := varint(cell)
	most := (db.usable-12)*64/255 - 23
	if p.kind&tablePage != 0 {
		_, cell = varint(cell)
		most = db.usable - 35
	}
	if size <= most {
		return columns(part(cell, 0, size))
	}
	least := (db.usable-12)*32/255 - 23
	local := least + (size-least)%(db.usable-4)
	if local > most {
		local = least
	}
	payload := bytes.Clone(part(cell, 0, local))
	for next := number(part(cell, local, 4)); len(payload) < size && size <= maxRow; {
		overflow, err := db.page(next)
		if err != nil {
			return nil
		}
		next, payload = number(overflow.content[:4]), append(payload, overflow.content[4:db.usable]...)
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
		if value = value<<7 | int(digit&0x7f); digit < 0x80 {
			return value, b[i+1:]
		}
	}
	return 0, nil
}
