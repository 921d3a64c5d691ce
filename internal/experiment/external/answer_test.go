package external

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/twohop/twohop/solver"
)

// readers read each kind of answer at n = 2, and give it back as text.
var readers = map[string]func([]byte) (string, error){
	"fitness":   shown(func(o object) ([]float64, error) { return o.fitness(1, false) }),
	"no vertex": shown(func(o object) ([]float64, error) { return o.fitness(1, true) }),
	"dominates": shown(func(o object) (bool, error) { return field(o, "dominates", bit) }),
	"mutate":    shown(func(o object) ([][]bool, error) { return field(o, "offspring", listOf(2, bitString(3))) }),
	"run":       shown(func(o object) ([]Change, error) { return o.changes(solver.EA, 2, 3) }),
	"solve":     shown(func(o object) (Solution, error) { return o.solution(2) }),
}

func shown[T any](read func(object) (T, error)) func([]byte) (string, error) {
	return func(line []byte) (string, error) {
		value, err := readAnswer(line, read)
		return fmt.Sprint(value), err
	}
}

// An error's text is wanted after "!".
var answers = []struct{ op, line, want string }{
	{"fitness", `{"fitness": [22]}`, "[22]"},
	{"fitness", "\ufeff {\"fitness\": [ 22.0 ], \"note\": NaN}\r\n", "[22]"},
	{"fitness", `{"fitness": [2.2e1], "unsupported": false}`, "[22]"},
	{"fitness", `{"fitness": [true]}`, "[1]"},
	{"fitness", `{"fitness": [NaN]}`, "!NaN is not a number"},
	{"fitness", `{"fitness": [-nan]}`, "!NaN is not a number"},
	{"fitness", `{"fitness": [Infinity]}`, "!infinity is not a number"},
	{"fitness", `{"fitness": [-1e999]}`, "!is not a number"},
	{"fitness", `{"fitness": ["22"]}`, "!is not a number"},
	{"fitness", `{"fitness": [null]}`, "!is not a number"},
	{"fitness", `{"fitness": 22}`, "!is not a list"},
	{"fitness", `{"fitness": [0, 22]}`, "!has length 2, want 1"},
	{"fitness", `{"Fitness": [22]}`, `!"fitness" is missing`},
	{"fitness", `{'fitness': [22]}`, "!not one line of JSON"},
	{"fitness", `{"fitness": [22]}{"fitness": [22]}`, "!not one line of JSON"},
	{"fitness", "[0, 1, 1]", "!to standard error"},
	{"fitness", "\x1b[2Jdebug", `!"\x1b[2Jdebug"`},
	{"fitness", "\r\n", "!an empty line"},
	{"fitness", `{"unsupported": 1}`, `!"unsupported": true`},
	{"no vertex", `{"fitness": [Infinity]}`, "[+Inf]"},
	{"no vertex", `{"fitness": [-Infinity]}`, "!is not a number"},
	{"dominates", `{"dominates": 1.0}`, "true"},
	{"dominates", `{"dominates": false}`, "false"},
	{"dominates", `{"dominates": 2}`, "!is not 0, 1"},
	{"mutate", `{"offspring": [[true, 0, 1.0], [0, false, 0]]}`, "[[true false true] [false false false]]"},
	{"mutate", `{"offspring": [[1, 0, 1]]}`, "!has length 1, want 2"},
	{"mutate", `{"offspring": [[1, 0, 1], [1, 0]]}`, "!item 2: a point of the wrong length: 2 bits, want 3"},
	{"run", `{"changes": []}`, "[]"},
	{"run", `{"changes": [{"evaluations": 1, "population": [[1,0,0]]}, {"evaluations": 4.0, "parent": [1,0,0], "population": [[1,0,1]]}]}`, "[{1 {} [{r-1}]} {4 {r-1} [{r-1 1-2}]}]"},
	{"run", `{"changes": [{"evaluations": 2, "population": [[1,0,0]]}]}`, `!"parent" is missing`},
	{"run", `{"changes": [{"evaluations": 2.5}]}`, "!not a whole number"},
	{"run", `{"changes": [{"evaluations": 1, "population": [1,0,0]}]}`, "!is not a list"},
	{"run", `{"changes": [null]}`, "!is not an object"},
	{"solve", `{"evaluations": 1e3, "improvements": [{"evaluations": 7, "parents": [0, 1]}]}`, "{1000 [{7 {r-1 1-2}}]}"},
	{"solve", `{"evaluations": -1, "improvements": []}`, "!not a whole number"},
	{"solve", `{"evaluations": 9, "improvements": [{"evaluations": 7, "parents": [0, 3]}]}`, "!from 0 to 2"},
	{"solve", `{"evaluations": 9, "improvements": [{"evaluations": 7, "parents": [0, 0, 1]}]}`, "!has length 3, want 2"},
}

func TestAnswers(t *testing.T) {
	for _, a := range answers {
		got, err := readers[a.op]([]byte(a.line))
		if cause, fails := strings.CutPrefix(a.want, "!"); fails && (err == nil || !strings.Contains(err.Error(), cause)) || !fails && (err != nil || got != a.want) {
			t.Errorf("%s %q: got %s, %v; want %s", a.op, a.line, got, err, a.want)
		}
	}
}

// No line may cause a panic, or a message that is long or that a terminal would obey.
// A fitness that is accepted must be the one that package json reads, and the other way round.
func FuzzAnswers(f *testing.F) {
	for _, a := range answers {
		f.Add([]byte(a.line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		for op, read := range readers {
			if _, err := read(line); err != nil && (len(err.Error()) > 2000 || strings.ContainsAny(err.Error(), "\x1b\r\n")) {
				t.Errorf("%s: the message is %q", op, err)
			}
		}
		got, err := readAnswer(line, func(o object) ([]float64, error) { return o.fitness(1, false) })
		if err == nil && (len(got) != 1 || math.IsNaN(got[0]) || math.IsInf(got[0], 0)) {
			t.Fatalf("the fitness is %v", got)
		}
		var fields map[string]json.RawMessage
		var want []*float64
		if json.Unmarshal(line, &fields) != nil || json.Unmarshal(fields["fitness"], &want) != nil || len(want) != 1 || want[0] == nil {
			return
		}
		if !errors.Is(err, ErrUnsupported) && (err != nil || got[0] != *want[0]) {
			t.Errorf("got %v, %v; want %v", got, err, *want[0])
		}
	})
}
