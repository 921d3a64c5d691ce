package external

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"

	"github.com/twohop/twohop/problem"
)

// An object is an answer, or a part of one. Fields that are not asked for are ignored.
type object map[string]json.RawMessage

// Python and C print these words for numbers that JSON lacks. Strings are matched
// so that the words are left alone inside them.
var stringOrNonNumber = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|-?\b(?:NaN|nan|Infinity|inf)\b`)

// readAnswer parses a line, and hands it to read unless it says "unsupported".
func readAnswer[T any](text []byte, read func(object) (T, error)) (none T, _ error) {
	text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
	if len(text) == 0 {
		return none, errors.New("the program printed an empty line; each answer is one line of JSON, with one newline")
	}
	if text[0] != '{' {
		return none, fmt.Errorf("the program printed %s, which is no JSON object; %s", quote(text), stderrAdvice)
	}
	var o object
	if json.Unmarshal(text, &o) != nil {
		mended := stringOrNonNumber.ReplaceAllFunc(text, func(word []byte) []byte {
			if word[0] == '"' {
				return word
			}
			return strconv.AppendQuote(nil, string(word))
		})
		if err := json.Unmarshal(mended, &o); err != nil {
			return none, fmt.Errorf("the answer %s is not one line of JSON: %w", quote(text), err)
		}
	}
	if unsupported, _ := bit(o["unsupported"]); unsupported {
		return none, ErrUnsupported
	}
	answer, err := read(o)
	if err != nil {
		return none, fmt.Errorf("%w, in the answer %s", err, quote(text))
	}
	return answer, nil
}

// field reads a field that must be there.
func field[T any](o object, name string, read func([]byte) (T, error)) (none T, _ error) {
	text, found := o[name]
	if !found {
		return none, fmt.Errorf("%q is missing", name)
	}
	value, err := read(text)
	if err != nil {
		return none, fmt.Errorf("%q: %w", name, err)
	}
	return value, nil
}

// anyLength lets a list have any number of items.
const anyLength = -1

// listOf returns the reader of a list.
func listOf[T any](length int, read func([]byte) (T, error)) func([]byte) ([]T, error) {
	return func(text []byte) ([]T, error) {
		items, ok := itemsOf(text)
		if !ok {
			return nil, fmt.Errorf("%s is not a list", quote(text))
		}
		if length != anyLength && len(items) != length {
			return nil, fmt.Errorf("the list has length %d, want %d", len(items), length)
		}
		values := make([]T, len(items))
		for i, item := range items {
			var err error
			if values[i], err = read(item); err != nil {
				return nil, fmt.Errorf("item %d: %w", i+1, err)
			}
		}
		return values, nil
	}
}

// itemsOf takes valid JSON.
func itemsOf(text []byte) (items []json.RawMessage, isList bool) {
	if !bytes.HasPrefix(text, []byte("[")) {
		return nil, false
	}
	// Nearly all of an answer is lists of plain numbers, which need no second parse.
	if inner := bytes.TrimSpace(text[1 : len(text)-1]); len(inner) > 0 && !bytes.ContainsAny(inner, `[{"`) {
		items = make([]json.RawMessage, 0, bytes.Count(inner, []byte(","))+1)
		for item := range bytes.SplitSeq(inner, []byte(",")) {
			items = append(items, bytes.TrimSpace(item))
		}
		return items, true
	}
	err := json.Unmarshal(text, &items)
	return items, err == nil
}

// objectOf returns the reader of an object.
func objectOf[T any](read func(object) (T, error)) func([]byte) (T, error) {
	return func(text []byte) (none T, _ error) {
		var o object
		if json.Unmarshal(text, &o) != nil || o == nil {
			return none, fmt.Errorf("%s is not an object", quote(text))
		}
		return read(o)
	}
}

// number reads a finite number in any spelling. True is 1, and false 0.
func number(text []byte) (float64, error) {
	switch string(text) {
	case "0", "false":
		return 0, nil
	case "1", "true":
		return 1, nil
	case `"NaN"`, `"nan"`, `"-nan"`:
		return 0, errors.New("NaN is not a number")
	}
	if isInfinity(text) {
		return 0, errors.New("infinity is not a number")
	}
	x, err := strconv.ParseFloat(string(text), 64)
	if err != nil {
		return 0, fmt.Errorf("%s is not a number", quote(text))
	}
	return x, nil
}

func isInfinity(text []byte) bool {
	x, _ := strconv.ParseFloat(string(bytes.Trim(text, `"`)), 64) // out of range, it is infinite
	return math.IsInf(x, 1)
}

// wholeUpTo returns the reader of a whole number from 0 to most.
func wholeUpTo(most int64) func([]byte) (int64, error) {
	return func(text []byte) (int64, error) {
		x, err := number(text)
		if err != nil {
			return 0, err
		}
		if x < 0 || x > float64(most) || x != math.Floor(x) {
			return 0, fmt.Errorf("%s is not a whole number from 0 to %d", quote(text), most)
		}
		return int64(x), nil
	}
}

func bit(text []byte) (bool, error) {
	x, err := number(text)
	if err == nil && x != 0 && x != 1 {
		err = fmt.Errorf("%s is not 0, 1, false or true", quote(text))
	}
	return x == 1, err
}

func (o object) evaluations() (int64, error) { return field(o, "evaluations", wholeUpTo(maxExact)) }

func (o object) solution(n int) (s Solution, err error) {
	if s.Evaluations, err = o.evaluations(); err != nil {
		return s, err
	}
	s.Improvements, err = field(o, "improvements", listOf(anyLength, objectOf(func(o object) (i Improvement, err error) {
		if i.Evaluations, err = o.evaluations(); err != nil {
			return i, err
		}
		parents, err := field(o, "parents", listOf(n, wholeUpTo(int64(n))))
		i.Tree = make(problem.Tree, n+1)
		for v, parent := range parents {
			i.Tree[v+1] = int(parent)
		}
		return i, err
	})))
	return s, err
}
