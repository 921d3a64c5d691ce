package setcover

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/internal/support/seed"
)

func TestSolve(t *testing.T) {
	var parts []*Problem
	sum := 0
	check := func(p *Problem, optimum int) {
		got := Solve(t.Context(), p, Options{MaxWork: math.MaxInt64, Jobs: 3})
		if checkCover(t, p, got.Cover, optimum); got.Lower != optimum {
			t.Fatalf("lower bound %d; the optimum of %v is %d", got.Lower, p.holders, optimum)
		}
	}
	eachProblem(400, 38, func(p *Problem, optimum int) {
		check(p, optimum)
		parts, sum = append(parts, p), sum+optimum
	})
	check(sideBySide(parts...), sum)
}

func TestAnswerDoesNotDependOnTheJobs(t *testing.T) {
	small := slices.Repeat([]*Problem{torusProblem(6, 5), torusProblem(7, 7)}, 3)
	for name, c := range map[string]struct {
		p        *Problem
		work     int64
		finishes bool
	}{
		"finished":            {sideBySide(append(small, torusProblem(11, 11))...), math.MaxInt64, true},
		"stopped":             {torusProblem(19, 19), 80 * sharedTurn, false},
		"stopped among small": {sideBySide(small...), 1 << 17, false},
	} {
		solve := func(jobs int) (answer Answer, reports [][2]int) {
			answer = Solve(t.Context(), c.p, Options{c.work, jobs, func(lower, upper int) { reports = append(reports, [2]int{lower, upper}) }})
			return answer, reports
		}
		want, wantReports := solve(1)
		if finished := want.Lower == len(want.Cover); finished != c.finishes || finished && want.Work < 40*sharedTurn {
			t.Errorf("%s: bounds %d and %d after %d work do not test what they should", name, want.Lower, len(want.Cover), want.Work)
		}
		got, gotReports := solve(4)
		if diff := cmp.Diff(want, got) + cmp.Diff(wantReports, gotReports); diff != "" {
			t.Errorf("%s: one job and four differ:\n%s", name, diff)
		}
	}
}

// mapProblem is domination on a grid with some edges missing, like a town's streets.
func mapProblem(side int32, rng *rand.Rand) *Problem {
	holders := make([][]int32, side*side)
	for v := range side * side {
		holders[v] = append(holders[v], v)
		for _, u := range []int32{v + side, v + 1} {
			if u < side*side && (u > v+1 || u%side > 0) && rng.IntN(4) > 0 {
				holders[v], holders[u] = append(holders[v], u), append(holders[u], v)
			}
		}
	}
	return problemOf(len(holders), holders...)
}

// These are beyond the plain twin, and large enough for repricing and long
// searches for cores. The two methods share no reasoning.
func TestProgramAndCoresAgreeOnMaps(t *testing.T) {
	rng, cases := seed.Rand(1), scaled(8)
	if os.Getenv("TWOHOP_DEEP") != "" {
		cases = 60
	}
	for i := range int32(cases) {
		r := newReducer(whole(mapProblem(30+i/4, rng)))
		r.suspectAll()
		r.run(endless())
		parts := r.split(endless())
		c := &component{part: parts[len(parts)-1]}
		start := findings{best: whole(c.Problem).origin}
		c.relax(&start, endless())
		program, cores := &runner{meter: *endless(), findings: start}, &runner{meter: *endless(), findings: start}
		c.program(program)
		c.refute(cores)
		checkCover(t, c.Problem, program.best, cores.lower)
		checkCover(t, c.Problem, cores.best, program.lower)
		if program.lower != cores.lower {
			t.Fatalf("the program proves %d, and the cores %d", program.lower, cores.lower)
		}
	}
}

// A stopped search must never be taken for one that found nothing.
func TestEveryMethodMayBeStoppedAnywhere(t *testing.T) {
	const optimum = 16 // OEIS A094087
	p := torusProblem(8, 8)
	for name, method := range map[string]func(*component, *runner){
		"branch": (*component).branch, "program": (*component).program, "refute": (*component).refute,
	} {
		for turns := 1; turns < scaled(160); turns += 1 + turns/3 {
			c, rested := &component{part: whole(p)}, make(chan struct{})
			r := startRunner(func(r *runner) { method(c, r) }, rested)
			r.best = whole(p).origin
			c.relax(&r.findings, endless())
			// Leave room for a false bound, and often stand right below it.
			r.best, r.lower = whole(p).origin, optimum-(turns+1)%2
			for turn := 0; turn < turns && !r.done; turn++ {
				r.allowed = int64(turn) * workSlice
				r.turns <- struct{}{}
				<-rested
			}
			if (&race{runners: []*runner{r}, rested: rested}).dismiss(); r.lower > optimum {
				t.Fatalf("%s, stopped after %d turns, gives the bound %d", name, turns, r.lower)
			}
			checkCover(t, p, r.best, p.Sets())
		}
	}
}

func TestRacesCarryOnFromEachOther(t *testing.T) {
	p := torusProblem(9, 9)
	c, races := &component{part: whole(p), findings: findings{best: p.greedy(endless())}}, 0
	for work := int64(1); !c.solved(); work *= 2 {
		c.race(work, 2, endless())
		races++
	}
	if checkCover(t, p, c.best, 18); c.lower != 18 || races < 2 { // OEIS A094087
		t.Errorf("bound %d after %d races, want 18 after several", c.lower, races)
	}
}
