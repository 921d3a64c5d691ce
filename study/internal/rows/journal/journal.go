// Package journal keeps lines of text in files that only grow. Each file has one
// writer and each line a checksum, so a crash or a full disk can cost at most the
// line being written, and a reader never takes part of a line for the whole.
package journal

import (
	"bufio"
	"bytes"
	"cmp"
	"crypto/rand"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	extension = ".log"
	// syncEvery bounds what a power cut can take. A killed process loses nothing
	// that it has written.
	syncEvery = 5 * time.Second
	sealSize  = len(" 01234567\n")
)

// Seal appends the checksum and the line ending to a line of text.
func Seal(text []byte) []byte {
	seal := sealOf(text)
	return append(text, seal[:]...)
}

func sealOf(text []byte) (seal [sealSize]byte) {
	var sum [4]byte
	binary.BigEndian.PutUint32(sum[:], crc32.ChecksumIEEE(text))
	seal[0], seal[sealSize-1] = ' ', '\n'
	hex.Encode(seal[1:], sum[:])
	return seal
}

// A Writer appends to a file of its own, which it creates with the first line.
type Writer struct {
	dir, header string

	file   *os.File
	synced time.Time
	err    error // after a failed write, another line would be glued to its remains
}

// NewWriter returns a writer whose file in dir will begin with the header line.
func NewWriter(dir, header string) *Writer { return &Writer{dir: dir, header: header} }

// Append hands whole lines from [Seal] to the operating system.
func (w *Writer) Append(lines []byte) error {
	if w.err == nil && w.file == nil {
		w.err = w.create()
	}
	if w.err == nil {
		_, w.err = w.file.Write(lines)
	}
	if w.err == nil && time.Since(w.synced) > syncEvery {
		w.synced, w.err = time.Now(), w.file.Sync()
	}
	return w.err
}

func (w *Writer) create() (err error) {
	if err := os.MkdirAll(w.dir, 0o777); err != nil {
		return err
	}
	path := filepath.Join(w.dir, strings.ToLower(rand.Text()[:16])+extension)
	if w.file, err = os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		return err
	}
	w.synced = time.Now()
	_, err = w.file.Write(Seal([]byte(w.header)))
	return err
}

// Close puts the file on the disk.
func (w *Writer) Close() error {
	if w.file == nil {
		return nil
	}
	return cmp.Or(w.file.Sync(), w.file.Close())
}

// List returns the journals in dir, which need not exist.
func List(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, os.ErrNotExist) {
		return nil, nil
	}
	var paths []string
	for _, entry := range entries {
		if name := entry.Name(); filepath.Ext(name) == extension && name[0] != '.' {
			paths = append(paths, filepath.Join(dir, name))
		}
	}
	return paths, err
}

// Read gives use each intact line of a journal, with its number from 1 and
// without its checksum, and returns how many lines were damaged. An unfinished
// last line is not damage: its writer died, or is still at work.
func Read(path string, use func(number int, text string) error) (damaged int, err error) {
	file, err := os.Open(path)
	if err != nil {
		return 0, err
	}
	defer func() { _ = file.Close() }()
	reader := bufio.NewReaderSize(file, 1<<16)
	for number := 1; ; number++ {
		line, err := reader.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return damaged, nil
		} else if err != nil {
			return damaged, err
		}
		if bare, ok := bytes.CutSuffix(line, []byte("\r\n")); ok { // as Git on Windows leaves it
			line = append(bare, '\n')
		}
		text := line[:max(0, len(line)-sealSize)]
		if seal := sealOf(text); !bytes.Equal(line[len(text):], seal[:]) {
			damaged++
		} else if err := use(number, string(text)); err != nil {
			return damaged, err
		}
	}
}
