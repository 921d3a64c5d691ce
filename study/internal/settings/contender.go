package settings

import (
	"cmp"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/words"
)

// A Contender is what a study runs, by the name that tables and seeds go by. It is
// one of the paper's algorithms, as "ea"; one with another mutation, as "ea/local"; or
// any other name, for an algorithm of the user's. Its [Code] makes a run.
type Contender string

func (c Contender) String() string { return string(c) }

var papers = solver.Algorithms()

// rank is the place of the contender's algorithm in the paper, or else beyond them.
func (c Contender) rank() int {
	name, _, _ := strings.Cut(string(c), "/")
	if i := slices.Index(papers, solver.Algorithm(name)); i >= 0 {
		return i
	}
	return len(papers)
}

// IsOwn reports whether the algorithm is the user's.
func (c Contender) IsOwn() bool { return c.rank() == len(papers) }

// Algorithm returns one of the paper's five, or the name of the user's.
func (c Contender) Algorithm() solver.Algorithm {
	if c.IsOwn() {
		return solver.Algorithm(c)
	}
	return papers[c.rank()]
}

// Mutation is empty for the paper's, and for an algorithm of the user's.
func (c Contender) Mutation() string {
	return strings.TrimPrefix(string(c[len(c.Algorithm()):]), "/")
}

// IsPapers reports whether the paper has this algorithm with this mutation.
func (c Contender) IsPapers() bool { return slices.Contains(papers, solver.Algorithm(c)) }

// Title returns the name for a legend.
func (c Contender) Title() string {
	if c.IsOwn() {
		return string(c)
	}
	return strings.TrimSuffix(c.Algorithm().Title()+", "+c.Mutation(), ", ")
}

// inOrder gives the order of tables and plots: the paper's, and then by name.
func inOrder(all []Contender) []Contender {
	return slices.Compact(slices.SortedFunc(slices.Values(all), func(a, b Contender) int {
		return cmp.Or(a.rank()-b.rank(), cmp.Compare(a, b))
	}))
}

// Code makes the runs of a contender: a program, a function, or else the paper's
// algorithm with a mutation. No folder holds code, so whatever is not built in must be
// given anew to each process.
type Code struct {
	Command  []string
	Run      solver.Runner
	Vertices bool
	Mutation solver.Mutation
}

// Config returns the algorithm and the mutation. For an algorithm of the user's it is
// the (1+1) EA with the same points, which draws the start.
func (code Code) Config(c Contender) solver.Config {
	switch {
	case !c.IsOwn():
		return solver.Config{Algorithm: c.Algorithm(), Mutation: code.Mutation}
	case code.Vertices:
		return solver.Config{Algorithm: solver.VertexEA, Engine: solver.Literal}
	}
	return solver.Config{Algorithm: solver.EA, Engine: solver.Literal}
}

// builtIn returns the code that a name alone stands for.
func builtIn(c Contender) (Code, bool) {
	if c.IsOwn() || c.IsPapers() {
		return Code{}, c.IsPapers()
	}
	m, err := solver.ParseMutation(c.Mutation())
	return Code{Mutation: m}, err == nil && m != solver.Mutation{} && m.String() == c.Mutation()
}

// CodeOf returns the code of a contender, if it was given or is built in.
func (s *Study) CodeOf(c Contender) (Code, bool) {
	if code, given := s.code[c]; given {
		return code, true
	}
	return builtIn(c)
}

// An Own is an algorithm of the user's. The public study.Contender describes it.
type Own struct {
	Name     string
	Run      solver.Runner
	Vertices bool
	Command  []string
}

// enter checks a contender of the user's, and gives the study its code.
func (s *Study) enter(own Own) error {
	c := Contender(own.Name)
	_, twice := s.code[c]
	switch {
	case strings.TrimSpace(own.Name) == "" || own.Name != words.Printable(own.Name):
		return fmt.Errorf("contender %q needs a name that can be printed", own.Name)
	case !c.IsOwn():
		return fmt.Errorf("the name of contender %q is taken by the paper's %s", own.Name, c.Algorithm().Title())
	case twice:
		return fmt.Errorf("two contenders are called %q", own.Name)
	case (own.Run == nil) == (len(own.Command) == 0):
		return fmt.Errorf("contender %q needs either a function or a command", own.Name)
	case own.Run != nil:
		own.Command = nil
	case own.Vertices:
		return fmt.Errorf("contender %q is a program, which is always given edges", own.Name)
	default:
		if _, err := exec.LookPath(own.Command[0]); err != nil {
			return fmt.Errorf("contender %q: cannot start %q: %w; no shell is used, so name an interpreter first, or give a path such as ./a.out", own.Name, own.Command[0], errors.Unwrap(err))
		}
	}
	s.keep(c, Code{Command: own.Command, Run: own.Run, Vertices: own.Vertices})
	return nil
}

func (s *Study) keep(c Contender, code Code) {
	s.code[c] = code
	if _, known := builtIn(c); !known {
		s.Own[c] = words.Printable(words.Joined(code.Command, shell.Word, " "))
	}
}

// EngineOf returns the engine that runs a contender on a source, if one does.
func (s *Study) EngineOf(source *Source, c Contender) solver.Engine {
	switch {
	case c.IsOwn():
		return ""
	case slices.Contains(source.Literal, c):
		return solver.Literal
	}
	return s.Engine
}
