package text

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
)

const (
	// A gzip file may expand to freeExpansion bytes, and past that to
	// maxExpansion times its size. Real lists of edges expand 3 to 50 times;
	// only a file that repeats itself comes near deflate's ceiling of 1032.
	freeExpansion = 32 << 20
	maxExpansion  = 200

	magicLength = 4
)

// foreign lists the beginnings of files that are not text.
var foreign = []struct{ magic, advice string }{
	{"PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV (UTF-8)"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV (UTF-8)"},
	{"\xfd7zX", "compressed with xz; unpack it first"},
	{"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"},
	{"BZh9", "compressed with bzip2; unpack it first"},
	{"\x93NUM", "a binary NumPy array; write it with numpy.savetxt"},
	{"\x1f\x8b", "compressed twice; unpack it first"},
}

// decode takes off the layers of a file: gzip, then its encoding.
func (s *Source) decode(r io.Reader) (io.Reader, error) {
	magic, r, err := peek(r)
	if err == nil && bytes.HasPrefix(magic, []byte("\x1f\x8b")) {
		s.gzip = &gunzip{packed: counter{r: r}, allowance: freeExpansion}
		magic, r, err = peek(s.gzip)
	}
	if err != nil {
		return nil, err
	}
	for _, f := range foreign {
		if bytes.HasPrefix(magic, []byte(f.magic)) {
			return nil, errors.New("the file is " + f.advice)
		}
	}
	return s.transcode(r, magic)
}

func peek(r io.Reader) ([]byte, io.Reader, error) {
	magic := make([]byte, 0, magicLength)
	for len(magic) < magicLength {
		n, err := r.Read(magic[len(magic):magicLength])
		magic = magic[:len(magic)+n]
		if errors.Is(err, io.EOF) {
			return magic, bytes.NewReader(magic), nil
		}
		if err != nil {
			return nil, nil, err
		}
	}
	return magic, io.MultiReader(bytes.NewReader(magic), r), nil
}

type counter struct {
	r io.Reader
	n int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.n += int64(n)
	return n, err
}

// A gunzip decompresses, and stops a small file from costing much time or memory.
type gunzip struct {
	packed    counter
	z         *gzip.Reader
	unpacked  int64
	allowance int64
}

func (g *gunzip) Read(p []byte) (n int, err error) {
	if g.z == nil {
		g.z, err = gzip.NewReader(bufio.NewReader(&g.packed))
	}
	if err == nil {
		n, err = g.z.Read(p)
	}
	g.unpacked += int64(n)
	switch {
	case g.unpacked > g.allowance && g.unpacked > maxExpansion*g.packed.n:
		return 0, fmt.Errorf("the gzip data expands past the limit of %d times its size; if that is intended, unpack it first", maxExpansion)
	case errors.Is(err, io.ErrUnexpectedEOF):
		return 0, errors.New("the gzip data ends early; the file seems cut off")
	case err != nil && !errors.Is(err, io.EOF):
		return 0, fmt.Errorf("the gzip data is damaged: %w", err)
	}
	return n, err
}
