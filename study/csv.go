package study

import (
	"bytes"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/support/csvtext"
	"github.com/twohop/twohop/solver"
)

// Later releases may add columns at the end, and change none of these.
var (
	runsHeader = []string{
		"instance", "n", "algorithm", "start", "run", "seed", "evaluations", "reached", "cost", "optimum",
		"alpha", "target", "budget", "engine", "instance_seed", "size", "density", "instance_file", "start_file",
		"first_feasible", "version",
	}
	improvementsHeader = []string{"instance", "n", "algorithm", "run", "evaluation", "cost"}
)

func decimal(x int64) string { return strconv.FormatInt(x, 10) }

// writeCSV spells out stretches of runs on all cores, and writes them in order.
func (r *Results) writeCSV(w io.Writer, header []string, rows func(*csv.Writer, *cell, []outcome)) error {
	const stretchRuns, stretchesAtOnce = 1024, 64
	stretches := []func(*csv.Writer){func(out *csv.Writer) { _ = out.Write(header) }}
	for _, c := range r.cells {
		for outcomes := range slices.Chunk(c.outcomes, stretchRuns) {
			stretches = append(stretches, func(out *csv.Writer) { rows(out, c, outcomes) })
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
		for _, text := range inParallel(some, spell) {
			if _, err := w.Write(text); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *Results) writeRuns(w io.Writer) error {
	f := &r.manifest.Settings
	start, budget := csvtext.Escape(f.Start), decimal(f.Budget)
	return r.writeCSV(w, runsHeader, func(out *csv.Writer, c *cell, outcomes []outcome) {
		var steps []solver.Improvement
		s := c.subject
		name, n, alpha, density, size := csvtext.Escape(s.Name), strconv.Itoa(s.N), decimal(s.Alpha), s.densityText(), ""
		if !s.isFile() {
			size = strconv.Itoa(s.Size)
		}
		for _, o := range outcomes {
			run := int(o.run)
			var cost, optimum, instanceSeed, firstFeasible string
			if steps = c.improvements(o, steps); len(steps) > 0 {
				firstFeasible, cost = decimal(steps[0].Evaluation), decimal(steps[len(steps)-1].Cost)
			}
			if o.optimum != unknown {
				optimum = decimal(o.optimum)
			}
			if s.Random {
				instanceSeed = strconv.FormatUint(f.instanceSeed(s, run), 10)
			}
			_ = out.Write([]string{
				name, n, string(c.algorithm), start, strconv.Itoa(run), strconv.FormatUint(f.runSeed(s, c.algorithm, run), 10),
				decimal(o.evaluations), strconv.FormatBool(o.reached), cost, optimum,
				alpha, f.Target, budget, string(f.Engine), instanceSeed, size, density, s.File, f.StartFile,
				firstFeasible, csvtext.Escape(r.versions[o.version]),
			})
		}
	})
}

func (r *Results) writeImprovements(w io.Writer) error {
	return r.writeCSV(w, improvementsHeader, func(out *csv.Writer, c *cell, outcomes []outcome) {
		var steps []solver.Improvement
		name, n := csvtext.Escape(c.subject.Name), strconv.Itoa(c.subject.N)
		for _, o := range outcomes {
			run := strconv.Itoa(int(o.run))
			steps = c.improvements(o, steps)
			for _, step := range steps {
				_ = out.Write([]string{name, n, string(c.algorithm), run, decimal(step.Evaluation), decimal(step.Cost)})
			}
		}
	})
}
