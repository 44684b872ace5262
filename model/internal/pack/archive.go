package pack

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

// MaxSize is the most that a package may unpack to.
const MaxSize = 2 << 30

// ErrTooLarge refuses a package that is over MaxSize.
var ErrTooLarge = errors.New("it unpacks to more than 2 GB, which is mapview's limit")

// Small files are most of what is read, and save little by being compressed.
const compressAbove = 32 << 10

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
	for room := int64(MaxSize); ; {
		header, err := in.Next()
		switch {
		case left.N == 0, err == nil && header.Size > room:
			return ErrTooLarge
		case errors.Is(err, io.EOF):
			return out.Close()
		case err != nil:
			return unreadable(err)
		}
		room -= header.Size
		_, name, _ := strings.Cut(header.Name, "/")
		name, inside := Inside(name)
		if _, wholeInside := Inside(header.Name); !inside || !wholeInside || header.Typeflag != tar.TypeReg {
			continue
		}
		entry := &zip.FileHeader{Name: name}
		if header.Size > compressAbove {
			entry.Method = zip.Deflate
		}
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

// FromZip lists the plain files below a prefix in a zip archive. Each is checked against its CRC when it is read.
func FromZip(archive io.ReaderAt, size int64, prefix string) (Files, error) {
	in, err := zip.NewReader(archive, size)
	if err != nil {
		return nil, err
	}
	files, room := make(Files, len(in.File)), uint64(MaxSize)
	for _, entry := range in.File {
		if entry.UncompressedSize64 > room {
			return nil, ErrTooLarge
		}
		room -= entry.UncompressedSize64
		name, below := strings.CutPrefix(entry.Name, prefix)
		if name, inside := Inside(name); below && inside && entry.Mode().IsRegular() {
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
	return io.ReadAll(content)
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
