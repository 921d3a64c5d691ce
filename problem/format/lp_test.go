package format_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// A model is an LP file of binary variables, as far as this package writes them.
type model struct {
	variables []string
	costs     map[string]float64
	rows      []row
}

type row struct {
	terms     map[string]float64
	low, high float64
}

func parseModel(t rapid.TB, file string) model {
	var code []string
	for line := range strings.Lines(file) {
		if len(line) > 510 {
			t.Fatalf("a line has %d characters", len(line))
		}
		if !strings.HasPrefix(line, `\`) {
			code = append(code, strings.Fields(line)...)
		}
	}
	if code[0] != "Minimize" || code[len(code)-1] != "End" {
		t.Fatalf("a name got out of its comment:\n%s", file)
	}
	subject, binary := slices.Index(code, "Subject"), slices.Index(code, "Binary")
	m := model{variables: code[binary+1 : len(code)-1], costs: parseSum(code[2:subject])}
	for rest := code[subject+2 : binary]; len(rest) > 0; {
		end := slices.IndexFunc(rest, func(word string) bool { return strings.HasSuffix(word, "=") })
		bound, _ := strconv.ParseFloat(rest[end+1], 64)
		r := row{parseSum(rest[1:end]), bound, bound}
		switch rest[end] {
		case ">=":
			r.high = math.Inf(1)
		case "<=":
			r.low = math.Inf(-1)
		}
		m.rows, rest = append(m.rows, r), rest[end+2:]
	}
	return m
}

func parseSum(words []string) map[string]float64 {
	terms, factor := map[string]float64{}, 1.0
	for _, word := range words {
		if x, err := strconv.ParseFloat(word, 64); err == nil {
			factor *= x
		} else if word == "-" {
			factor = -1
		} else if word != "+" {
			terms[word], factor = factor, 1
		}
	}
	return terms
}

// optimum tries every assignment that extends the given one.
func (m model) optimum(values map[string]float64) float64 {
	for _, r := range m.rows {
		var low, high float64
		for variable, factor := range r.terms {
			if x, ok := values[variable]; ok {
				low, high = low+factor*x, high+factor*x
			} else {
				low, high = low+min(factor, 0), high+max(factor, 0)
			}
		}
		if low > r.high || high < r.low {
			return math.Inf(1)
		}
	}
	if len(values) == len(m.variables) {
		return 0
	}
	next := m.variables[len(values)]
	defer delete(values, next)
	values[next] = 0
	without := m.optimum(values)
	values[next] = 1
	return min(without, m.costs[next]+m.optimum(values))
}

func TestLPModelHasTheOptimum(t *testing.T) {
	check := func(t rapid.TB, in *problem.Instance) {
		file := written(t, in, format.LP)
		got, want := parseModel(t, file).optimum(map[string]float64{}), math.Inf(1)
		if in.TwoValued() {
			got = float64(in.N()) + float64(in.Alpha()-1)*got
		}
		if cost, ok := plain.Optimum(in); ok {
			want = in.Amount(cost).Float64()
		}
		if got != want && !(math.Abs(got/want-1) < 1e-14) {
			t.Fatalf("the model gives %v, and the cheapest tree costs %v:\n%s", got, want, file)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		check(t, anyInstances(8).Filter(func(in *problem.Instance) bool { return in.N() <= 3 || in.TwoValued() && in.N() <= 5 }).Draw(t, "instance"))
	})
	// On a path each further hop lowers the optimum.
	for hops := 1; hops <= 4; hops++ {
		for _, rule := range []string{"", "7.5"} {
			check(t, readBack(t, "0 1\n1 2\n2 3\n", format.Options{Hops: hops, Missing: rule}))
		}
	}
}
