package listing

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/twohop/twohop/problem/format/internal/text"
)

// weightNames are what a weight is called, the surest first.
var weightNames = []string{
	"weight", "weights", "edgeweight", "wt", "w", "gewicht", "poids", "peso",
	"cost", "distance", "dist", "length", "value", "count",
}

// WeightRank says how surely a column or an attribute of this name holds an
// edge's weight: the higher the surer, and 0 if it does not.
func WeightRank(name string) int {
	// A unit may follow, as in "Distance (km)".
	name, _, _ = strings.Cut(name, "(")
	if i := slices.Index(weightNames, Fold(name)); i >= 0 {
		return len(weightNames) - i
	}
	return 0
}

// Fold keeps the letters and digits of a name, in lower case.
func Fold(name string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, name)
}

// IsIndexName reports whether a column only numbers the rows, as the first one of
// pandas and R does.
func IsIndexName(name string) bool {
	return strings.HasPrefix(name, "unnamed") || slices.Contains([]string{"", "id", "index", "edge", "edgeid"}, name)
}

// An Attribute is a key and a value of an edge, as in networkx's lists, DOT, GML
// and GraphML.
type Attribute struct {
	Key, Value string
	// Line is 0 for the line of the edge.
	Line int
}

// harmless attributes hold numbers that are no weights: one numbers the edges, and
// the others are how Graphviz draws them.
var harmless = []string{"key", "penwidth", "minlen", "arrowsize", "fontsize", "labelangle", "labeldistance", "labelfontsize"}

// Pick returns the attribute that weighs the edge on the given line: the last one
// with the given key, or if that is "" the one with the surest name. Its value is
// "" if there is none.
func (g *Graph) Pick(line int, attributes []Attribute, key string) (weight Attribute) {
	rank := 0
	for _, a := range attributes {
		if key != "" {
			if a.Key == key {
				weight = a
			}
		} else if r := WeightRank(a.Key); r > rank {
			weight, rank = a, r
		}
	}
	for _, a := range attributes {
		if weight.Value != "" || g.Options.Unweighted {
			break
		}
		if name := Fold(a.Key); text.IsNumber([]byte(a.Value)) && !IsIndexName(name) && !slices.Contains(harmless, name) {
			g.src.NoteAt(line, `the attribute %s is ignored; if it holds the weights, call it "weight"`, text.Quote(a.Key))
		}
	}
	weight.Line = cmp.Or(weight.Line, line)
	return weight
}

// Weight reads the weight that the given line states for an edge, if any.
func (g *Graph) Weight(line int, word []byte) float64 {
	if len(word) == 0 || g.Options.Unweighted {
		return NoWeight
	}
	weight, ok := text.Number(word)
	if !ok {
		g.src.Fail(line, "weight %s is not a plain number; mend it, or pass --unweighted to make every listed edge cheap", text.Quote(word))
	}
	return g.Exactly(line, word, weight)
}

// Exactly returns the weight that was read from word, and remembers if that lost digits.
func (g *Graph) Exactly(line int, word []byte, weight float64) float64 {
	if weight >= exactBelow && g.inexactLine == 0 && !isExact(word, weight) {
		g.inexactLine = line
	}
	return weight
}
