package table

import (
	"bytes"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/text"
)

// delimiters are in order of trust: a comma may also be a decimal one, or part of
// a name.
const delimiters = "\t;,|"

func (s *Scanner) chooseSeparator(delimited bool) {
	// Excel obeys, and some programs write, a first line "sep=;".
	if line, _ := s.src.Peek(0); len(line) == len("sep=;") && bytes.HasPrefix(line, []byte("sep=")) {
		s.separator = line[len("sep=")]
		s.src.Next()
	}
	lines, hashed := s.outlines()
	if s.separator == 0 {
		if len(lines) == 0 {
			lines = hashed
		}
		s.separator = likeliestSeparator(lines, delimited)
	}

	for _, line := range slices.Concat(lines, hashed) {
		cells := cut(line, s.separator)
		if len(cells) > 1 && isHashName([]byte(cells[1])) && (s.separator != ' ' || isHashName([]byte(cells[0])) || cells[0][0] != '#' && (len(cells) == 2 || len(cells) == 3 && (cells[2] == "q" || text.IsNumber([]byte(cells[2]))))) {
			s.hashNames = true
			s.src.NoteAt(0, "words such as %s are taken as names, not comments", text.Quote(cells[1]))
		}
	}
}

// outlines returns the first lines with all that may hide a separator masked.
// Those that begin like "#tag" are apart; other comments are left out.
func (s *Scanner) outlines() (lines, hashed []string) {
	inQuotes := false
	for i := 0; len(lines) < sampleRows; i++ {
		line, ok := s.src.Peek(i)
		if !ok {
			break
		}
		_, comment := s.comment(line)
		switch {
		case inQuotes || !comment:
			continued := inQuotes
			var masked string
			if masked, inQuotes = outline(line, inQuotes); continued {
				lines[len(lines)-1] += masked
			} else if strings.TrimSpace(masked) != "" {
				lines = append(lines, masked)
			}
		case isHashName(line):
			masked, _ := outline(line, false)
			hashed = append(hashed, masked)
		}
	}
	return lines, hashed
}

// outline replaces quoted text and bracketed groups by a q, and drops a comment.
func outline(line []byte, inQuotes bool) (string, bool) {
	const longest = 4096
	var masked []byte
	for i := 0; i < len(line); i++ {
		c := line[i]
		atStart := i == 0 || text.Space(line[i-1]) || strings.IndexByte(delimiters, line[i-1]) >= 0
		switch {
		case inQuotes:
			if c == '"' && i+1 < len(line) && line[i+1] == '"' {
				i++
			} else if c == '"' {
				inQuotes = false
			}
			continue
		case !atStart:
		case c == '"':
			c, inQuotes = 'q', true
		case c == '#' && !isHashName(line[i:]):
			return string(masked), false
		case c == '(', c == '{' && i > 0:
			if end := groupEnd(line[i:]); end > 0 {
				c, i = 'q', i+end-1
			}
		}
		if len(masked) < longest {
			masked = append(masked, c)
		}
	}
	return string(masked), inQuotes
}

// cut returns the cells of an outline that are not empty.
func cut(line string, separator byte) []string {
	if separator == ' ' {
		return strings.Fields(line)
	}
	var cells []string
	for cell := range strings.SplitSeq(line, string(separator)) {
		if cell = strings.TrimSpace(cell); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// likeliestSeparator takes the delimiter that splits the most lines, unless more
// lines have only spaces between their words.
func likeliestSeparator(lines []string, delimited bool) byte {
	best, bestCount, bestScore := byte(','), 0, 0
	for _, d := range []byte(delimiters) {
		count, padded := 0, 0
		for _, line := range lines {
			if splits(line, d) {
				count++
			} else if hasEmptyEnd(line, d) {
				padded++ // a vertex alone, in a sheet
			}
		}
		if count > 0 && count+padded > bestScore {
			best, bestCount, bestScore = d, count, count+padded
		}
	}
	spacedOnly, width := 0, 0
	for _, line := range lines {
		if splits(line, best) {
			// What stands above the first such line may be a title of any length.
			if width == 0 && bestCount > 1 {
				spacedOnly = 0
			}
			width = strings.Count(line, string(best))
			continue
		}
		// A tab may lead or trail by chance, unless it fills the row.
		padded := hasEmptyEnd(line, best) && (best != '\t' || strings.Count(line, "\t") == width)
		if !padded && len(cut(strings.Trim(line, " "+string(best)), ' ')) > 1 {
			spacedOnly++
		}
	}
	if !delimited && (bestCount == 0 || spacedOnly > bestCount) {
		return ' '
	}
	return best
}

// hasEmptyEnd reports whether the line's first or last cell is empty.
func hasEmptyEnd(line string, delimiter byte) bool {
	line = strings.Trim(line, " ")
	return line != "" && (line[0] == delimiter || line[len(line)-1] == delimiter)
}

// splits reports whether the delimiter separates two cells of the line, in a way
// that spaces do not explain better.
func splits(line string, delimiter byte) bool {
	if len(cut(line, delimiter)) < 2 {
		return false
	}
	words := cut(line, ' ')
	numbers, commaInName := true, false
	for i, word := range words {
		number := text.IsNumber([]byte(word))
		numbers = numbers && number
		commaInName = commaInName || strings.Contains(word, ",") && (!number || i < 2)
	}
	switch delimiter {
	case '\t': // not in "1 2<tab>1"
		return !numbers || len(words) == len(cut(line, '\t'))
	case ',': // not in "a b 1,0" or "0,0 1,0"
		return len(words) == 1 || commaInName && !numbers
	}
	return true
}
