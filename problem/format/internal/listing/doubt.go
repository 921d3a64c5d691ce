package listing

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/twohop/twohop/problem/format/internal/text"
)

// A list of more names was not typed, and is not worth a search for slips.
const mostTyped = 100_000

// DoubtNames gives a note on names that look like slips of the hand: a word among
// numbers, and two spellings of one name. They stay different vertices.
func (g *Graph) DoubtNames() {
	words := g.vertices.words.list
	if len(words) > mostTyped {
		return
	}
	var strangers []string
	spelling := make(map[string]string, len(words))
	for _, word := range words {
		if !isInteger(word) && !IsRootName(word) {
			strangers = append(strangers, word)
		}
		key := strings.ToLower(norm.NFKC.String(word))
		if whole, ok := Respelt(key); ok {
			key = whole
		}
		other, seen := spelling[key]
		if !seen && key != word && g.Has([]byte(key)) {
			other, seen = key, true
		}
		if seen && text.Composed(other) != text.Composed(word) {
			g.src.NoteAt(0, "%s and %s look alike, and are taken as two vertices", text.Quote(min(other, word)), text.Quote(max(other, word)))
		}
		spelling[key] = word
	}
	if len(strangers) == 1 && g.Vertices() > 3 {
		g.src.NoteAt(0, "%s is taken as a vertex, though all the others are numbers", text.Quote(strangers[0]))
	}
}
