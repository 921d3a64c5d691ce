package listing

import (
	"bytes"
	"cmp"
	"regexp"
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

var identifier = regexp.MustCompile(`^(?i:(su|osm|object|f|g)id|.*[^\pL](id|no|nr)\.?)$|\p{Ll}I[dD]$`)

// MayWeigh reports whether a column or an attribute of numbers may hold weights. One
// such as "link_id" only tells the edges apart.
func MayWeigh(name string) bool { return !IsIndexName(Fold(name)) && !identifier.MatchString(name) }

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
	chosen, rank := g.Options.WeightColumn, 0
	for _, a := range attributes {
		switch {
		case chosen != "":
			if strings.EqualFold(a.Key, chosen) {
				weight = a
			}
		case key != "":
			if a.Key == key {
				weight = a
			}
		default:
			// Most files have the same key on every edge.
			if a.Key != g.ranked {
				g.ranked, g.rank = a.Key, WeightRank(a.Key)
			}
			if g.rank > rank {
				weight, rank = a, g.rank
			}
		}
	}
	sought := weight.Value == "" && chosen == ""
	for _, a := range attributes {
		if !sought || !text.IsNumber([]byte(a.Value)) || !g.mayWeigh(a.Key) {
			continue
		}
		if !g.Options.SeeksWeights() {
			g.Ignore(line, "attribute", a.Key)
		} else if weight = a; g.WeightKey == "" || g.sought {
			g.UseWeights(line, "attribute", a.Key, true)
		}
	}
	if weight.Value != "" && (weight.Key != g.WeightKey || g.WeightKey == "") {
		g.UseWeights(line, "attribute", weight.Key, sought)
	}
	weight.Line = cmp.Or(weight.Line, line)
	return weight
}

// mayWeigh is [MayWeigh] for attributes, whose keys come again on every edge.
func (g *Graph) mayWeigh(key string) bool {
	may, judged := g.judged[key]
	if !judged {
		may = MayWeigh(key) && !slices.Contains(harmless, Fold(key))
		if g.judged == nil {
			g.judged = map[string]bool{}
		}
		g.judged[key] = may
	}
	return may
}

// UseWeights records that a column or an attribute gives weights. If it was sought,
// which is chosen only for its numbers, it must be the only one.
func (g *Graph) UseWeights(line int, kind, key string, sought bool) {
	switch {
	case g.WeightKey != "" && key != g.WeightKey && (sought || g.sought):
		g.src.Fail(line, "several %ss hold numbers, such as %s and %s; choose the weights with --weight-column NAME", kind, text.Quote(g.WeightKey), text.Quote(key))
	case g.WeightKey == "":
		g.WeightKey, g.sought = key, sought
	}
}

// Ignore tells of a column or an attribute that holds numbers, and is not used.
func (g *Graph) Ignore(line int, kind, key string) {
	if g.weighted = true; !g.Options.Unweighted {
		g.src.NoteAt(line, "the %s %s is ignored; if it holds the weights, name it with --weight-column", kind, text.Quote(key))
	}
}

// Weight reads the weight that the given line states for an edge, if any.
func (g *Graph) Weight(line int, word []byte) float64 {
	if g.weighted = g.weighted || len(word) > 0; len(word) == 0 || g.Options.Unweighted {
		return NoWeight
	}
	weight, ok := text.Number(word)
	if !ok {
		g.src.Fail(line, "weight %s is not a plain number; mend it, or pass --unweighted to make every listed edge cheap", text.Quote(word))
	}
	return g.Exactly(line, word, weight)
}

// Exactly returns the number that was read from word, and looks out for one that
// lost digits, or whose point may be for thousands.
func (g *Graph) Exactly(line int, word []byte, x float64) float64 {
	if x >= exactBelow && g.inexactLine == 0 && !isExact(word, x) {
		g.inexactLine = line
	}
	if len(word) < len("0,5") {
		return x
	}
	if g.commaLine == 0 && bytes.IndexByte(word, ',') >= 0 {
		g.commaLine = line
	} else if g.pointLine == 0 && text.MayBeThousands(word) {
		g.pointLine = line
	}
	if g.commaLine != 0 && g.pointLine != 0 {
		g.src.Fail(g.pointLine, "the point in a number may be for thousands, for line %d has a decimal comma; write the numbers without such points", g.commaLine)
	}
	return x
}
