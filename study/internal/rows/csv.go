package rows

import (
	"bytes"
	"encoding/csv"
	"io"
	"runtime"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/csvtext"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/plan"
)

// Later releases may add columns at the end, and change none of these.
var (
	runsHeader = []string{
		"instance", "n", "algorithm", "start", "run", "seed", "evaluations", "reached", "cost", "optimum",
		"alpha", "target", "budget", "engine", "instance_seed", "size", "density", "instance_file", "start_file",
		"first_feasible", "version", "mutation", "hops",
	}
	improvementsHeader = []string{"instance", "n", "algorithm", "run", "evaluation", "cost", "mutation"}
)

func decimal(x int64) string { return strconv.FormatInt(x, 10) }

// writeCSV spells out stretches of runs on all cores, and writes them in order.
func (t *Table) writeCSV(w io.Writer, header []string, write func(*csv.Writer, *Cell, []Outcome)) error {
	const stretchRuns, stretchesAtOnce = 1024, 64
	stretches := []func(*csv.Writer){func(out *csv.Writer) { _ = out.Write(header) }}
	for _, c := range t.Cells {
		for outcomes := range slices.Chunk(c.Outcomes, stretchRuns) {
			stretches = append(stretches, func(out *csv.Writer) { write(out, c, outcomes) })
		}
	}
	spell := func(stretch func(*csv.Writer)) []byte {
		var text bytes.Buffer // which does not fail
		out := csv.NewWriter(&text)
		stretch(out)
		out.Flush()
		return text.Bytes()
	}
	for some := range slices.Chunk(stretches, stretchesAtOnce) {
		for _, text := range InParallel(some, spell) {
			if _, err := w.Write(text); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *Cell) contenderColumns() (algorithm, mutation string) {
	if mutation = c.Contender.Mutation(); c.Contender.IsPapers() {
		mutation = solver.Mutation{}.String()
	}
	return csvtext.Escape(string(c.Contender.Algorithm())), csvtext.Escape(mutation)
}

// WriteRuns writes runs.csv.
func (t *Table) WriteRuns(w io.Writer) error {
	target, start, budget := t.Target.String(), csvtext.Escape(t.Start), decimal(t.Budget)
	return t.writeCSV(w, runsHeader, func(out *csv.Writer, c *Cell, outcomes []Outcome) {
		var steps []solver.Improvement
		s := c.Source
		name, n, density, hops := csvtext.Escape(s.Name), strconv.Itoa(s.N), s.DensityText(), strconv.Itoa(s.HopLimit())
		algorithm, mutation := c.contenderColumns()
		engine, alpha, size := string(t.EngineOf(s, c.Contender)), "", ""
		if s.Alpha != 0 {
			alpha = decimal(s.Alpha)
		}
		if !s.IsFile() {
			size = strconv.Itoa(s.Size)
		}
		for _, o := range outcomes {
			run := int(o.Run)
			var cost, optimum, instanceSeed, firstFeasible string
			if steps = c.Improvements(o, steps); len(steps) > 0 {
				firstFeasible, cost = decimal(steps[0].Evaluation), s.Amount(steps[len(steps)-1].Cost).String()
			}
			if o.Optimum != plan.Unknown {
				optimum = s.Amount(o.Optimum).String()
			}
			if s.Random {
				instanceSeed = strconv.FormatUint(t.SeedOf("instance", s, strconv.Itoa(run)), 10)
			}
			_ = out.Write([]string{
				name, n, algorithm, start, strconv.Itoa(run), strconv.FormatUint(t.RunSeed(c.Cell, run), 10),
				decimal(o.Evaluations), strconv.FormatBool(o.Reached), cost, optimum,
				alpha, target, budget, engine, instanceSeed, size, density, s.File, t.StartFile,
				firstFeasible, csvtext.Escape(t.Versions[o.version]), mutation, hops,
			})
		}
	})
}

// WriteImprovements writes improvements.csv.
func (t *Table) WriteImprovements(w io.Writer) error {
	return t.writeCSV(w, improvementsHeader, func(out *csv.Writer, c *Cell, outcomes []Outcome) {
		var steps []solver.Improvement
		name, n := csvtext.Escape(c.Source.Name), strconv.Itoa(c.Source.N)
		algorithm, mutation := c.contenderColumns()
		for _, o := range outcomes {
			run := strconv.Itoa(int(o.Run))
			steps = c.Improvements(o, steps)
			for _, step := range steps {
				_ = out.Write([]string{name, n, algorithm, run, decimal(step.Evaluation), c.Source.Amount(step.Cost).String(), mutation})
			}
		}
	})
}

// InParallel returns f of each item, computed on all cores.
func InParallel[T, R any](items []T, f func(T) R) []R {
	results := make([]R, len(items))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		workers.Go(func() error {
			results[i] = f(item)
			return nil
		})
	}
	_ = workers.Wait() // no worker fails
	return results
}
