package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// describe spells out all that a reader decides, as in "r a b: r-a a-b α=3", or with
// other weights "r a b: r-a=4 a-b=0.5 H=3". The root comes first.
func describe(in *problem.Instance) string {
	var names, edges []string
	for v := range in.N() + 1 {
		names = append(names, in.Name(v))
	}
	for e := range in.CheapEdges() {
		edges = append(edges, " "+in.Name(e.U)+"-"+in.Name(e.V))
	}
	for u := 0; u < in.N() && !in.TwoValued(); u++ {
		for v := u + 1; v <= in.N(); v++ {
			if in.Allowed(u, v) {
				edges = append(edges, fmt.Sprintf(" %s-%s=%v", in.Name(u), in.Name(v), in.Amount(in.Weight(u, v))))
			}
		}
	}
	if in.TwoValued() && in.Alpha() != problem.DefaultAlpha {
		edges = append(edges, fmt.Sprint(" α=", in.Alpha()))
	}
	if in.Hops() != problem.DefaultHops {
		edges = append(edges, fmt.Sprint(" H=", in.Hops()))
	}
	return strings.Join(names, " ") + ":" + strings.Join(edges, "")
}

// A reading is a file and what must come of it.
type reading struct {
	name, file string
	options    format.Options
	// want is what describe gives, or else "error: " and a part of the message.
	want string
	// notes has a part of each note, in order. There must be no others.
	notes []string
}

func notes(parts ...string) []string { return parts }

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			var got []string
			r.options.Note = func(note string) { got = append(got, note) }
			in, err := format.Read(strings.NewReader(r.file), "f", r.options)
			if part, refused := strings.CutPrefix(r.want, "error: "); refused {
				if err == nil {
					t.Fatalf("read %s, want an error with %q", describe(in), part)
				}
				if !strings.Contains(err.Error(), part) || strings.Contains(err.Error(), "\n") {
					t.Fatalf("error %q, want one line with %q", err, part)
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			if describe(in) != r.want {
				t.Errorf("read %q, want %q", describe(in), r.want)
			}
			if !slices.EqualFunc(got, r.notes, strings.Contains) {
				t.Errorf("notes %q, want %q", got, r.notes)
			}
		})
	}
}

func mustRead(t testing.TB, file string) *problem.Instance {
	t.Helper()
	in, err := format.Read(strings.NewReader(file), "f", format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

var (
	newRoot    = format.Options{NewRoot: true}
	unweighted = format.Options{Unweighted: true}
)

func cheapUpTo(x float64) format.Options { return format.Options{CheapUpTo: &x} }
