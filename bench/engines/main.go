// Command engines compares the fast engine with the literal one and with DEAP,
// and shows how its cost and memory grow. It prints the tables of
// docs/performance.md.
package main

import (
	"flag"
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/twohop/twohop/solver"
)

var (
	python  = flag.String("python", "/usr/bin/python3", "a Python that has DEAP")
	seconds = flag.Float64("seconds", 2, "least CPU time for each figure")
	tables  = flag.String("tables", "speed,mutations,weights,growth,memory", "which tables to make")
	spec    = flag.String("work", "", "a job for a child process")
)

var (
	hub    = task{Title: "hub from the trap", Family: "hub", N: 60, Trap: true, Target: "3/2"}
	random = task{Title: "random, p = 0.1", Family: "random", N: 60, Density: new(0.1), Target: "optimum"}
	plane  = task{Title: "euclidean, to the optimum", Family: "euclidean", N: 60, Target: "optimum"}
	large  = task{Title: "random, n = 1,000, mean degree 10", Family: "random", N: 1000, Density: new(0.01)}
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *spec != "" {
		check(work(*spec))
		return
	}
	for _, table := range []struct {
		name  string
		print func()
	}{{"speed", speed}, {"mutations", mutations}, {"weights", weights}, {"growth", growth}, {"memory", memory}} {
		if slices.Contains(strings.Split(*tables, ","), table.name) {
			table.print()
		}
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func speed() {
	fmt.Println("| algorithm | instance | literal, a second | fast, a second | fast over literal | evaluations a change | ns a change |")
	fmt.Println("|---|---|--:|--:|--:|--:|--:|")
	var overDEAP []string
	for _, a := range solver.Algorithms() {
		tasks := []task{hub, random}
		if a == solver.VertexEA {
			tasks = append(tasks, large)
		}
		for _, t := range tasks {
			literal, fast := speedRow(a, t)
			if a != solver.EA {
				continue
			}
			if deap, err := deapRate(*python, t, *seconds); err != nil {
				log.Printf("no figure for DEAP: %v", err)
			} else {
				overDEAP = append(overDEAP, fmt.Sprintf("| %s | %.3g | %.0f× | %.2g× |", t.Title, deap, literal/deap, fast/deap))
			}
		}
	}
	fmt.Printf("\n| (1+1) EA on | DEAP, a second | literal over DEAP | fast over DEAP |\n|---|--:|--:|--:|\n%s\n\n", strings.Join(overDEAP, "\n"))
}

func speedRow(a solver.Algorithm, t task) (literalRate, fastRate float64) {
	j := job{task: t, Algorithm: a}
	literal, fast := j.onBothEngines()
	j.Observe = true // the same runs again
	observed, err := j.run()
	check(err)
	changes := float64(observed.Changes)
	fmt.Printf("| %s | %s | %.2g | %.2g | %.0f× | %.0f | %.0f |\n", a.Title(), t.Title,
		literal.rate(), fast.rate(), fast.rate()/literal.rate(), float64(fast.Evaluations)/changes, 1e9*fast.seconds/changes)
	return literal.rate(), fast.rate()
}

// onBothEngines leaves j as the job of the fast engine.
func (j *job) onBothEngines() (literal, fast outcome) {
	j.Engine, j.Evaluations = solver.Literal, 1e4
	literal, err := j.grow(*seconds)
	check(err)
	j.Engine = solver.Fast
	fast, err = j.grow(*seconds)
	check(err)
	return literal, fast
}

// ratios prints one row, with the fast engine over the literal one for each algorithm.
func ratios(title string, j job) {
	fmt.Print("| ", title, " |")
	for _, j.Algorithm = range solver.Algorithms() {
		literal, fast := j.onBothEngines()
		fmt.Printf(" %.0f× |", fast.rate()/literal.rate())
	}
	fmt.Println()
}

func ratiosHeading(title string) {
	fmt.Print("| ", title, " |")
	for _, a := range solver.Algorithms() {
		fmt.Print(" ", a.Title(), " |")
	}
	fmt.Println("\n|---|" + strings.Repeat("--:|", len(solver.Algorithms())))
}

func mutations() {
	ratiosHeading("fast over literal, " + hub.Title)
	for _, name := range solver.MutationNames() {
		m, err := solver.ParseMutation(name)
		check(err)
		ratios("`"+name+"`", job{task: hub, Mutation: m})
	}
	fmt.Println()
}

func weights() {
	ratiosHeading("fast over literal")
	ratios(plane.Title, job{task: plane})
	fmt.Println()
}

func toFeasible(a solver.Algorithm, n int) job {
	t := task{Family: "random", N: n, Density: new(0.1), Target: "feasible"}
	return job{task: t, Algorithm: a, Engine: solver.Fast, Runs: 1}
}

// The vertex EA has no row below: its uniform start is feasible.
var edgeBased = []solver.Algorithm{solver.EA, solver.GSEMO, solver.GSEMO1, solver.GSEMO2}

func growth() {
	fmt.Println("| algorithm | ns an evaluation, n = 60 | n = 600 | ratio |\n|---|--:|--:|--:|")
	for _, a := range edgeBased {
		var nanoseconds []float64
		for _, n := range []int{60, 600} {
			j := toFeasible(a, n)
			o, err := j.grow(*seconds)
			check(err)
			nanoseconds = append(nanoseconds, 1e9/o.rate())
		}
		fmt.Printf("| %s | %.1f | %.1f | %.2f |\n", a.Title(), nanoseconds[0], nanoseconds[1], nanoseconds[1]/nanoseconds[0])
	}
	fmt.Println()
}

func memory() {
	fmt.Println("| algorithm, n = 2,000 | evaluations | seconds | peak memory, MB |\n|---|--:|--:|--:|")
	for _, a := range edgeBased {
		o, err := toFeasible(a, 2000).run()
		check(err)
		fmt.Printf("| %s | %.2g | %.1f | %.0f |\n", a.Title(), float64(o.Evaluations), o.seconds, float64(o.PeakBytes)/1e6)
	}
}
