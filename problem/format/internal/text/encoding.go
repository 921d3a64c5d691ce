package text

import (
	"bytes"
	"cmp"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"github.com/twohop/twohop/internal/support/suggest"
)

// UsualEncodings are the names that are offered to the user. Any other of WHATWG's
// or IANA's is taken too.
var UsualEncodings = []string{
	"utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "iso-8859-2", "koi8-r", "macintosh", "cp437", "cp850",
	"shift_jis", "euc-jp", "gbk", "gb18030", "big5", "euc-kr",
}

// otherNames are what Python and Windows call some encodings.
var otherNames = map[string]string{
	"utf8sig": "utf-8", "utf16le": "utf-16le", "utf16be": "utf-16be", "utf16": "utf-16", "cp932": "shift_jis", "shiftjis": "shift_jis",
	"cp936": "gbk", "cp949": "euc-kr", "cp950": "big5", "cp874": "windows-874", "macroman": "macintosh", "maccyrillic": "x-mac-cyrillic",
	"eucjp": "euc-jp", "euckr": "euc-kr",
}

// Encoding returns the encoding of the given name, or nil for "".
func Encoding(name string) (encoding.Encoding, error) {
	dashed := strings.ReplaceAll(strings.ToLower(name), "_", "-")
	joined := strings.ReplaceAll(dashed, "-", "")
	switch joined {
	case "utf32", "utf32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), nil
	case "utf32be":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), nil
	}
	for _, spelling := range []string{name, dashed, joined, otherNames[joined], strings.Replace(dashed, "windows", "windows-", 1)} {
		if e, err := htmlindex.Get(spelling); err == nil {
			return e, nil
		}
		if e, _ := ianaindex.IANA.Encoding(spelling); e != nil {
			return e, nil
		}
	}
	if name == "" {
		return nil, nil
	}
	return nil, suggest.Unknown("encoding", name, UsualEncodings)
}

// wideEncoding knows UTF-16 and UTF-32 by their byte-order marks, and UTF-16 also by
// the zero bytes of two Latin characters. It reports whether there is a mark.
func wideEncoding(magic []byte) (e encoding.Encoding, marked bool) {
	if len(magic) < magicLength {
		return nil, false
	}
	switch b := string(magic); {
	case b == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), true
	case b == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), true
	case b[:2] == "\xff\xfe", b[0] != 0 && b[1] == 0 && b[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), b[1] != 0
	case b[:2] == "\xfe\xff", b[0] == 0 && b[1] != 0 && b[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), b[0] != 0
	}
	return nil, false
}

// transcode takes off the encoding that the first bytes show, or else the stated one.
func (s *Source) transcode(r io.Reader, magic []byte) (io.Reader, error) {
	stated, err := Encoding(s.encoding)
	wide, marked := wideEncoding(magic)
	switch {
	case err != nil:
		return nil, err
	case marked || bytes.HasPrefix(magic, []byte("\ufeff")):
		if stated != nil && !strings.HasPrefix(strings.ToLower(s.encoding), "utf") {
			s.NoteAt(0, "--encoding has no effect, for the file begins with a byte-order mark")
		}
		s.encoding = ""
	case wide != nil && stated == nil:
		s.NoteAt(0, "the text seems to be UTF-16, and is read so; if it is not, name its encoding with --encoding")
	case stated == unicode.UTF8:
		return r, nil
	case wide == nil || !strings.HasSuffix(s.encoding, "16"): // "utf-16" leaves the byte order open
		wide, s.replaces = stated, stated != nil
	}
	if wide == nil {
		return r, nil
	}
	return wide.NewDecoder().Reader(r), nil
}

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)

// declare takes in the encoding that the first line of an XML file may state.
func (s *Source) declare(line []byte) {
	found := xmlDeclaration.FindSubmatch(line)
	if found == nil || s.encoding != "" {
		return
	}
	e, _ := Encoding(string(found[1]))
	if s.declared = string(found[1]); e != nil && e != charmap.Windows1252 && !strings.HasPrefix(strings.ToLower(s.declared), "utf") {
		s.lineDecoder = e.NewDecoder()
	} else if e == charmap.Windows1252 {
		s.declared = ""
	}
}

// toUTF8 is for a line that is not ASCII.
func (s *Source) toUTF8(line []byte) []byte {
	// Files that were joined have a byte-order mark each.
	line = bytes.TrimLeft(line, "\ufeff")
	valid := utf8.Valid(line)
	if s.lineDecoder != nil && (!valid || s.legacy) {
		line, _ = s.lineDecoder.Bytes(line)
		s.legacy, s.replaces, valid = true, true, true
	}
	switch name := cmp.Or(s.encoding, s.declared); {
	case !valid && name != "", s.replaces && bytes.ContainsRune(line, utf8.RuneError):
		s.Fail(s.scanned, "the text is not %s; name its encoding with --encoding", Quote(name))
	case !valid:
		s.NoteAt(s.scanned, "the text is not UTF-8, and is read as Windows-1252; if names look wrong, name its encoding with --encoding")
		decoded := make([]byte, 0, 2*len(line))
		// Going byte by byte gives a name the same spelling on every line, even in a
		// file that mixes the two.
		for len(line) > 0 {
			c, size := utf8.DecodeRune(line)
			if size == 1 {
				c = charmap.Windows1252.DecodeByte(line[0])
			}
			decoded, line = utf8.AppendRune(decoded, c), line[size:]
		}
		return decoded
	}
	return line
}

// Composed returns a name in Unicode's composed form.
func Composed(name string) string {
	for i := range len(name) {
		if name[i] >= utf8.RuneSelf {
			return norm.NFC.String(name)
		}
	}
	return name
}
