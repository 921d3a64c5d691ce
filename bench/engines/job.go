package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"runtime"
	"strings"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

// A task is an instance, a start and a target.
type task struct {
	Title, Family string
	N             int
	Density       *float64
	Trap          bool
	Target        string
}

// A job repeats a task until it has spent its evaluations, or, if Runs is set,
// for that many whole runs. Each job has a process of its own, with one thread.
type job struct {
	task
	Algorithm   solver.Algorithm
	Engine      solver.Engine
	Mutation    solver.Mutation
	Evaluations int64
	Runs        int
	Observe     bool // count the changes, which takes longer
}

type outcome struct {
	Evaluations, Changes int64
	PeakBytes            int64
	seconds              float64 // of CPU time
}

func (o outcome) rate() float64 { return float64(o.Evaluations) / o.seconds }

func (t task) setUp() (*problem.Instance, solver.Config, error) {
	var c solver.Config
	f, err := family.Lookup(t.Family)
	if err != nil {
		return nil, c, err
	}
	in, err := f.Generate(family.Params{Size: t.N, Density: t.Density}, seed.Rand(seed.Default))
	if err != nil {
		return nil, c, err
	}
	if trap, ok := family.TrapOf(in); ok && t.Trap {
		c.Start = solver.StartAt(trap.Edges())
	}
	if t.Target != "" {
		c.Target, err = solver.ParseTarget(t.Target)
	}
	if err == nil && c.Target.NeedsOptimum() {
		c.Optimum, err = exact.Optimum(context.Background(), in)
	}
	return in, c, err
}

// work is the child process.
func work(spec string) error {
	var j job
	if err := json.Unmarshal([]byte(spec), &j); err != nil {
		return err
	}
	in, c, err := j.setUp()
	if err != nil {
		return err
	}
	var o outcome
	c.Algorithm, c.Engine, c.Mutation = j.Algorithm, j.Engine, j.Mutation
	if j.Observe {
		c.Observe = func(solver.Step) { o.Changes++ }
	}
	rng := seed.Rand(seed.Default)
	for run := 0; run < j.Runs || o.Evaluations < j.Evaluations; run++ {
		c.Budget = max(j.Evaluations-o.Evaluations, 0)
		result, err := solver.Run(context.Background(), in, rng, c)
		if err != nil {
			return err
		}
		o.Evaluations += result.Evaluations
	}
	o.PeakBytes = peakBytes()
	return json.NewEncoder(os.Stdout).Encode(o)
}

// peakBytes is the greatest resident size on Linux, and elsewhere what the Go
// runtime has taken from the system.
func peakBytes() int64 {
	status, _ := os.ReadFile("/proc/self/status")
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	var kilobytes int64
	if _, err := fmt.Sscan(line, &kilobytes); err == nil {
		return kilobytes << 10
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.Sys)
}

func (j job) run() (o outcome, err error) {
	self, selfErr := os.Executable()
	spec, specErr := json.Marshal(j)
	if err := errors.Join(selfErr, specErr); err != nil {
		return o, err
	}
	cmd := exec.Command(self, "-work", string(spec))
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOMAXPROCS=1"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return o, err
	}
	o.seconds = (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
	err = json.Unmarshal(out, &o)
	return o, err
}

// grow enlarges the job until it takes the given CPU time.
func (j *job) grow(seconds float64) (outcome, error) {
	for {
		o, err := j.run()
		if err != nil || o.seconds >= seconds {
			return o, err
		}
		factor := min(1.3*seconds/max(o.seconds, 1e-3), 50)
		j.Evaluations = int64(float64(j.Evaluations) * factor)
		j.Runs = int(math.Ceil(float64(j.Runs) * factor))
	}
}
