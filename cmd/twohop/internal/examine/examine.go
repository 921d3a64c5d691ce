// Package examine is the logic of "twohop audit". It puts cases to a user's program,
// from small to large, has package audit judge the answers, and shrinks a failure.
package examine

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A Program is the part of an [external.Program] that an audit uses.
type Program interface {
	Fitness(ctx context.Context, a solver.Algorithm, in *problem.Instance, x solver.Point) ([]float64, error)
	Dominates(ctx context.Context, a solver.Algorithm, in *problem.Instance, y, z []int64) (bool, error)
	Mutate(ctx context.Context, a solver.Algorithm, in *problem.Instance, x []bool, count int, seed uint64) ([][]bool, error)
	Run(ctx context.Context, a solver.Algorithm, in *problem.Instance, start solver.Point, budget int64, seed uint64) ([]external.Change, error)
	Request() string
}

// Weights says which weights the instances have.
type Weights string

// The choices of weights.
const (
	TwoValued Weights = "two-valued" // 1 and α
	Any       Weights = "any"        // whole numbers from 0 up
	Forbidden Weights = "forbidden"  // those, and pairs that no tree may use
)

// Options say what to audit. Every field but Progress must be set.
type Options struct {
	Algorithm solver.Algorithm
	Hops      int
	Weights   Weights
	Alpha     int64
	// Effort multiplies the number of cases.
	Effort float64
	Seed   uint64
	// Progress is called before each request.
	Progress func(check string, n, requests int)
}

// Validate reports why there can be no such audit.
func (o Options) Validate() error {
	in, err := problem.New(0, o.Alpha, nil)
	if err == nil {
		_, err = in.WithHops(o.Hops)
	}
	if err == nil && o.Algorithm == solver.VertexEA && o.Hops != problem.DefaultHops {
		err = fmt.Errorf("algorithm %s is for two hops, not %d", o.Algorithm, o.Hops)
	}
	return err
}

// A Verdict is the result of a check.
type Verdict string

// The verdicts.
const (
	Holds   Verdict = "holds"
	Refuted Verdict = "refuted"
	Skipped Verdict = "skipped"
)

// A Check is what was found of one operation.
type Check struct {
	ID      string  `json:"id"`
	Verdict Verdict `json:"verdict"`
	// Requests counts those that the program answered.
	Requests int `json:"requests"`
	// Message says what held, why nothing was checked, or what was expected and what came.
	Message string `json:"message"`
	// Instance, Slip and Request belong to a refutation. The slip may be unknown.
	Instance string          `json:"instance,omitempty"`
	Slip     string          `json:"slip,omitempty"`
	Request  json.RawMessage `json:"request,omitempty"`
	// Notes say what is amiss besides, or what the request does not show.
	Notes []string `json:"notes,omitempty"`
}

// An examiner carries out one check.
type examiner struct {
	Options
	Check
	ctx     context.Context
	program Program
	rng     *rand.Rand
	// err is the first error of the program. From then on nothing is asked or believed.
	err error
}

// Run makes the four checks. If the program breaks the protocol it returns no verdict,
// since the answers before may have been out of step with the requests.
func Run(ctx context.Context, program Program, o Options) ([]Check, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	var checks []Check
	for _, c := range []struct {
		id      string
		examine func(*examiner) (held string)
	}{
		{"fitness", (*examiner).fitness},
		{"dominates", (*examiner).dominance},
		{"mutate", (*examiner).mutation},
		{"run", (*examiner).runs},
	} {
		e := &examiner{Options: o, Check: Check{ID: c.id}, ctx: ctx, program: program, rng: seed.Rand(seed.Derive(o.Seed, c.id))}
		if err := e.conclude(c.examine(e)); err != nil {
			return nil, err
		}
		checks = append(checks, e.Check)
	}
	return checks, nil
}

func (e *examiner) conclude(held string) error {
	unsupported := errors.Is(e.err, external.ErrUnsupported)
	breach, _ := errors.AsType[*external.Error](e.err)
	switch {
	case e.Verdict == Refuted && (e.err == nil || unsupported):
	case e.Verdict == Refuted && breach != nil && breach.Late:
		// A run that does not count some offspring may never reach its budget.
		e.Notes = append(e.Notes, "a later request got no answer within the timeout")
	case unsupported && e.Requests == 0:
		e.Verdict, e.Message = Skipped, "the program does not support it"
	case unsupported:
		e.Verdict, e.Message = Skipped, fmt.Sprintf("the program answered %d requests, but does not support this one", e.Requests)
		e.Request = json.RawMessage(e.program.Request())
	case e.err != nil:
		return e.err
	default:
		e.Verdict, e.Message = Holds, held
	}
	return nil
}

// ask makes a request, unless the program has failed. It returns false if there is no answer.
func ask[T any](e *examiner, n int, request func() (T, error)) (answer T, ok bool) {
	if e.err != nil {
		return answer, false
	}
	if e.Progress != nil {
		e.Progress(e.ID, n, e.Requests)
	}
	if answer, e.err = request(); e.err == nil {
		e.Requests++
	}
	return answer, e.err == nil
}

// refutedBy records a judge's complaint about the latest answer, in place of any
// before it, and reports whether there was one.
func (e *examiner) refutedBy(complaint error, in *problem.Instance) bool {
	if complaint == nil || e.err != nil {
		return false
	}
	e.Verdict, e.Message, e.Request = Refuted, complaint.Error(), json.RawMessage(e.program.Request())
	e.Instance = in.String()
	// The judges begin with the instance, which has a field of its own here.
	e.Message = strings.TrimLeft(strings.TrimPrefix(e.Message, e.Instance), ",: ")
	return true
}

// over reports whether the search for a failure has ended.
func (e *examiner) over() bool { return e.Verdict == Refuted || e.err != nil }

// noteUnseenLimit owns up to a hop limit that no point of the largest size can exceed.
func (e *examiner) noteUnseenLimit(largest int) {
	if e.Hops >= largest && !e.over() {
		e.Notes = append(e.Notes, fmt.Sprintf("the hop limit is not tested, since no path at n = %d is longer than %d; give a lower --hops", largest, e.Hops))
	}
}

// scaled returns a number of cases at the chosen effort.
func (e *examiner) scaled(cases int) int { return int(math.Ceil(float64(cases) * e.Effort)) }

const seedIgnored = `one request got two different answers: take all randomness from "seed", or nothing can be repeated`
