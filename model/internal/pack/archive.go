package pack

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"compress/flate"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"strings"
	"sync"
)

// Small files are most of what is read, and save little by being compressed. Past storedAtMost they are compressed too,
// so that a small tarball cannot make a large archive.
const (
	compressAbove = 32 << 10
	storedAtMost  = 32 << 20
)

// Repack turns a tarball into a zip archive of what an install would unpack: the plain files, without their first
// folder. As npm does, it leaves out links and whatever would leave the package.
func Repack(archive io.Writer, tarball io.Reader) error {
	plain, err := decompress(tarball)
	if err != nil {
		return unreadable(err)
	}
	left := &io.LimitedReader{R: plain, N: MaxSize}
	in, out := tar.NewReader(left), newZipWriter(archive)
	buffer := make([]byte, 32<<10)
	var used tally
	var list seal
	for {
		header, err := in.Next()
		switch {
		case left.N == 0:
			return ErrTooLarge
		case errors.Is(err, io.EOF):
			return cmp.Or(out.SetComment(list.String()), out.Close())
		case err != nil:
			return unreadable(err)
		}
		_, name, _ := strings.Cut(header.Name, "/")
		name, inside := Inside(strings.TrimLeft(name, "/"))
		if err := used.add(name, uint64(max(header.Size, 0))); err != nil {
			return err
		}
		if _, wholeInside := Inside(header.Name); !inside || !wholeInside || header.Typeflag != tar.TypeReg && header.Typeflag != tar.TypeCont {
			continue
		}
		entry := &zip.FileHeader{Name: name}
		if header.Size > compressAbove || header.Size > 0 && used.bytes > storedAtMost {
			entry.Method = zip.Deflate
		}
		list.add(name, uint64(header.Size))
		file, err := out.CreateHeader(entry)
		if err == nil {
			_, err = io.CopyBuffer(file, in, buffer)
		}
		if err != nil && left.N > 0 {
			return unreadable(err)
		}
	}
}

func unreadable(err error) error { return fmt.Errorf("its tarball cannot be unpacked: %w", err) }

func decompress(tarball io.Reader) (io.Reader, error) {
	buffered := bufio.NewReaderSize(tarball, 32<<10)
	magic, err := buffered.Peek(2)
	if err != nil || string(magic) != "\x1f\x8b" {
		return buffered, err
	}
	return gzip.NewReader(buffered)
}

func newZipWriter(w io.Writer) *zip.Writer {
	out := zip.NewWriter(w)
	var compressor *flate.Writer
	out.RegisterCompressor(zip.Deflate, func(w io.Writer) (_ io.WriteCloser, err error) {
		if compressor == nil {
			compressor, err = flate.NewWriter(w, flate.BestSpeed)
		} else {
			compressor.Reset(w)
		}
		return compressor, err
	})
	return out
}

// seal is the comment of an archive that Repack made: a CRC of its files' names and sizes. A zip archive checks only
// their content, so a changed byte in its list would make a file seem not to exist.
type seal uint32

func (s *seal) add(name string, size uint64) {
	*s = seal(crc32.Update(uint32(*s), crc32.IEEETable, binary.BigEndian.AppendUint64([]byte(name), size)))
}

func (s seal) String() string { return fmt.Sprintf("mapview %08x", uint32(s)) }

// FromRepacked lists the files of an archive that Repack made, and fails if that list is damaged.
func FromRepacked(archive io.ReaderAt, size int64) (Files, error) {
	in, err := zip.NewReader(archive, size)
	if err != nil {
		return nil, err
	}
	var list seal
	for _, entry := range in.File {
		if entry.Mode().IsRegular() {
			list.add(entry.Name, entry.UncompressedSize64)
		}
	}
	if in.Comment != list.String() {
		return nil, zip.ErrChecksum
	}
	return filesBelow(in, "")
}

// FromZip lists the plain files below a prefix in a zip archive.
func FromZip(archive io.ReaderAt, size int64, prefix string) (Files, error) {
	in, err := zip.NewReader(archive, size)
	if err != nil {
		return nil, err
	}
	return filesBelow(in, prefix)
}

// filesBelow gives files that are checked against their CRC when they are read.
func filesBelow(in *zip.Reader, prefix string) (Files, error) {
	in.RegisterDecompressor(zip.Deflate, inflate)
	files := make(Files, len(in.File))
	var used tally
	for _, entry := range in.File {
		name, below := strings.CutPrefix(entry.Name, prefix)
		if name, inside := Inside(name); below && inside && entry.Mode().IsRegular() {
			if err := used.add(name, entry.UncompressedSize64); err != nil {
				return nil, err
			}
			files[name] = Sized(int64(entry.UncompressedSize64), func() ([]byte, error) { return readEntry(entry) })
		}
	}
	return files, nil
}

func readEntry(entry *zip.File) ([]byte, error) {
	content, err := entry.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	// Each read may open the archive, so there is room for all at once, as far as the stated size can be believed.
	whole := bytes.NewBuffer(make([]byte, 0, min(entry.UncompressedSize64, storedAtMost)+bytes.MinRead))
	_, err = whole.ReadFrom(content)
	return whole.Bytes(), err
}

// inflater keeps its buffers for the next file, and takes a file's compressed bytes in few reads.
type inflater struct {
	io.Reader
	input *bufio.Reader
}

var inflaters = sync.Pool{New: func() any {
	input := bufio.NewReaderSize(nil, 128<<10)
	return &inflater{flate.NewReader(input), input}
}}

func inflate(compressed io.Reader) io.ReadCloser {
	f := inflaters.Get().(*inflater)
	f.input.Reset(compressed)
	// It fails only on a dictionary.
	_ = f.Reader.(flate.Resetter).Reset(f.input, nil)
	return f
}

func (f *inflater) Close() error {
	inflaters.Put(f)
	return nil
}

// OnDisk reads a file of this system without keeping it open, since a project has more packages than a process has descriptors.
type OnDisk string

// ReadAt implements io.ReaderAt.
func (name OnDisk) ReadAt(into []byte, offset int64) (int, error) {
	file, err := os.Open(string(name))
	if err != nil {
		return 0, err
	}
	defer file.Close()
	return file.ReadAt(into, offset)
}
