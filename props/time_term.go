package props

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/claims"
	"github.com/twohop/twohop/solver"
)

const (
	// termRuns is how many runs pass between two looks at a size. The first look comes
	// after twice as many, and the last after termLooks times as many.
	termRuns, termLooks = 20, 50
	// termBudget is how many times its term a run may take.
	termBudget = 100
)

var termSizes = map[Effort][]int{Quick: {32, 48, 64}, Full: {32, 48, 64, 96, 128}}

// A termTiming compares measured mean times with a leading term, from both sides.
type termTiming struct {
	id string
	claims.Term
	run   func(context.Context, *problem.Instance, *rand.Rand, solver.Config) (solver.Result, error)
	sizes map[Effort][]int
}

func (t termTiming) measure(ctx context.Context, o Options) (Result, error) {
	f, err := family.Lookup(t.Family)
	if err != nil {
		return Result{}, err
	}
	s, sizes := familyScenario(f, nil), t.sizes[o.Effort]
	s.start = fromTrap(f.Trap)
	if in := o.Instance; in != nil {
		if greatest := slices.Max(sizes); in.N() < t.MinN || in.N() > greatest || !isMember(f, in) {
			return notChecked(fmt.Sprintf("it is about %s, n=%d to %d", t.Family, t.MinN, greatest)), nil
		}
		sizes = []int{in.N()}
	}
	result := Result{Verdict: Consistent}
	rows := []string{"n", "runs", "mean", "term", "mean/term", "at least", "at most"}
	var ratios []float64
	for _, n := range sizes {
		c, err := t.cell(ctx, s, n, o, result.Cases)
		select {
		case <-ctx.Done(): // the last runs were cut short
			return Result{Cases: result.Cases, Coverage: "interrupted"}, nil
		default:
		}
		if err != nil {
			return Result{}, err
		}
		result.Cases, result.Nontrivial = result.Cases+int64(len(c.runs)), result.Nontrivial+int64(c.nontrivial)
		result.Samples, result.SampledN = result.Cases, n
		mean := c.mean()
		ratios = append(ratios, mean.Value/c.bound)
		for i, text := range []string{
			strconv.Itoa(n), strconv.Itoa(len(c.runs)), stats.Rounded(mean.Value), stats.Rounded(c.bound),
			fmt.Sprintf("%.2f", mean.Value/c.bound), fmt.Sprintf("%.2f", mean.Low/c.bound), fmt.Sprintf("%.2f", mean.High/c.bound),
		} {
			rows[i] += "\t" + text
		}
		if verdict, why := t.judge(c); verdict != Consistent {
			result.Verdict, result.Details = verdict, append(result.Details, fmt.Sprintf("n = %d: %s", n, why))
		}
		if result.Verdict == Inconsistent {
			break
		}
	}
	result.Details = append(aligned(rows), result.Details...)
	result.Coverage = fmt.Sprintf("sampled to n = %d, %.2f to %.2f times the term", result.SampledN, slices.Min(ratios), slices.Max(ratios))
	return result, nil
}

// isMember reports whether in is the family's instance, vertex for vertex.
func isMember(f family.Family, in *problem.Instance) bool {
	own, err := f.Generate(family.Params{Size: in.N()}, nil)
	return err == nil && in.Classic() && in.Alpha() == own.Alpha() && slices.Equal(slices.Collect(in.CheapEdges()), slices.Collect(own.CheapEdges()))
}

// cell adds runs until they decide, or the looks are spent.
func (t termTiming) cell(ctx context.Context, s scenario, n int, o Options, before int64) (timedCell, error) {
	c := timedCell{n: n, bound: t.At(n)}
	b := bounds.Bound{Algorithm: t.Algorithm, Target: solver.ThreeHalves()}
	in, config, err := s.draw(ctx, n, b.Target, nil)
	config.Algorithm, config.Budget = t.Algorithm, int64(termBudget*c.bound)
	for look := 1; look <= termLooks && err == nil && ctx.Err() == nil; look++ {
		var results [termRuns]solver.Result
		var workers errgroup.Group
		workers.SetLimit(o.Workers)
		for i := range results {
			workers.Go(func() (err error) {
				results[i], err = t.run(ctx, in, seed.Rand(seed.Derive(o.Seed, t.id, strconv.Itoa(n), strconv.Itoa(len(c.runs)+i))), config)
				return err
			})
		}
		err = workers.Wait()
		for _, r := range results {
			c.add(b, r)
		}
		if o.Progress != nil {
			o.Progress(Progress{t.id, fmt.Sprintf("n = %d", n), before + int64(len(c.runs))})
		}
		if verdict, _ := t.judge(c); look > 1 && verdict != Inconclusive {
			break
		}
	}
	return c, err
}

// judge wants the whole interval within the factor, or the whole of it beyond. With a
// censored run only its lower end says anything.
func (t termTiming) judge(c timedCell) (_ Verdict, why string) {
	switch mean, least, most := c.mean(), c.bound/t.Factor, c.bound*t.Factor; {
	case mean.Low > most:
		return Inconsistent, fmt.Sprintf("the mean is above %g times the term", t.Factor)
	case c.censored > 0:
		return Inconclusive, fmt.Sprintf("%d runs were censored", c.censored)
	case mean.High < least:
		return Inconsistent, fmt.Sprintf("the mean is below 1/%g of the term", t.Factor)
	case mean.Low < least || mean.High > most:
		return Inconclusive, "the interval reaches beyond the factor"
	}
	return Consistent, ""
}
