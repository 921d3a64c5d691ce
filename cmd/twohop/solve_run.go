package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/cmd/twohop/internal/solve"
	"github.com/twohop/twohop/cmd/twohop/internal/watch"
	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/internal/support/terminal"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// leastReading is the time that reading has however short the timeout is, so that
// "--timeout 1ms" on a small file still gives a first tree.
const leastReading = 500 * time.Millisecond

// A solving is one use of the command, on all graphs of a file.
type solving struct {
	*solveFlags
	cmd   *cobra.Command
	ctx   context.Context
	first setup.Start
	out   *bufio.Writer
	noted string // the reason for the literal engine that was given last
}

// solveAll answers each instance of the file as it arrives, and returns the first
// failure after the last answer.
func (f *solveFlags) solveAll(cmd *cobra.Command, path string) (failed error) {
	s := solving{solveFlags: f, cmd: cmd, ctx: cmd.Context(), out: bufio.NewWriter(cmd.OutOrStdout())}
	// The waiting is cut short here and not in the reader, which must still be able to
	// tell after Ctrl-C whether a graph is left. It may be blocked, so it is never stopped.
	cmd.SetContext(context.WithoutCancel(s.ctx))
	pull, _ := iter.Pull2(s.instances(path))
	next := func() (*problem.Instance, error) {
		in, err, _ := pull()
		return in, err
	}
	for solved := 0; ; solved++ {
		s.request.Began = time.Now()
		if solved > 0 && s.ctx.Err() != nil {
			if in, err := within(cmd.Context(), leastReading, next); in == nil && err == nil {
				return failed
			}
		}
		in, err := within(s.ctx, s.request.Timeout, next)
		switch {
		case errors.Is(err, errInterrupted) && solved > 0:
			return failure{fmt.Errorf("interrupted after graph %d; the rest of the file is not solved", solved)}
		case errors.Is(err, context.DeadlineExceeded):
			return failure{fmt.Errorf("the timeout of %v ended while graph %d was being read; give a longer --timeout", s.request.Timeout, solved+1)}
		case err != nil:
			return err
		case in == nil:
			return failed
		}
		if err := s.solveOne(in); errors.As(err, new(failure)) {
			failed = cmp.Or(failed, err)
		} else if err != nil {
			return err
		}
	}
}

// instances reads the start, and then the graphs. A page takes a file with just one.
func (s *solving) instances(path string) iter.Seq2[*problem.Instance, error] {
	return func(yield func(*problem.Instance, error) bool) {
		var err error
		switch s.first, err = loadStart(s.cmd, s.start); {
		case err != nil:
			yield(nil, err)
		case s.html != "":
			yield(s.input.instance(s.cmd, path))
		default:
			s.input.instances(s.cmd, path)(yield)
		}
	}
}

// within waits for a graph until ctx ends, and no longer than a timeout that is not 0.
func within(ctx context.Context, timeout time.Duration, read func() (*problem.Instance, error)) (*problem.Instance, error) {
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, max(timeout, leastReading))
		defer cancel()
	}
	in, err := unlessInterrupted(ctx, read)
	if errors.Is(err, errInterrupted) && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		err = ctx.Err()
	}
	return in, err
}

// solveOne prints the answer, also if that is a failure.
func (s *solving) solveOne(in *problem.Instance) (err error) {
	r := s.request
	if r.Stepwise() {
		if r.Start, err = pointOn(s.cmd, s.first, in); err != nil {
			return err
		}
	}
	if err := r.Validate(in); err != nil {
		return err
	}
	if _, reason := r.EngineOn(in); reason != "" && reason != s.noted {
		s.noted = reason
		note(s.cmd, literalNote(reason))
	}

	// A trace that cannot be written ends the run.
	ctx, stop := context.WithCancel(s.ctx)
	defer stop()
	var traceErr error
	recording := s.watch(&r, in, func(err error) {
		traceErr = cmp.Or(traceErr, err)
		stop()
	})
	var bar progress
	if !s.trace || !terminal.Is(s.cmd.OutOrStdout()) {
		bar = newProgress(unknownTotal, r.Algorithm)
	}
	r.Bounds = func(lower, upper int64) {
		bar.describe(fmt.Sprintf("%s: %v ≤ optimum ≤ %v", r.Algorithm, in.Amount(lower), in.Amount(upper)))
	}
	a, err := solve.Run(ctx, in, r)
	bar.clear()
	if err == nil && r.Algorithm == solve.Exact && a.Stopped == solve.Finished && !a.Optimal() {
		note(s.cmd, "at this hop limit the instance is too large to search to the end, so the tree is not proved optimal")
	}
	switch {
	case traceErr != nil:
		return traceErr
	case err == nil:
		err = s.judge(in, a)
	case errors.Is(err, exact.ErrUnproved) || a.Unreachable != nil:
		err = failure{err}
	default:
		return err
	}
	// The page comes first, since a reader such as head may end the process at the tree.
	return cmp.Or(s.writePage(recording, in, a), s.print(s.out, in, a), s.out.Flush(), err)
}

// watch gives the request a watcher if a flag needs one. It returns the recording for
// the page, or nil.
func (s *solving) watch(r *solve.Request, in *problem.Instance, failed func(error)) *watch.Recording {
	trace := s.trace && r.Stepwise()
	if !trace && s.html == "" {
		return nil
	}
	var algorithm solver.Algorithm
	if r.Evolutionary() {
		algorithm = solver.Algorithm(r.Algorithm)
	}
	r.Watcher = watch.New(in, algorithm)
	switch {
	case trace && s.json:
		r.Watcher.TraceJSON(s.cmd.OutOrStdout(), failed)
	case trace:
		r.Watcher.TraceText(s.cmd.OutOrStdout(), s.comment(), failed)
	}
	if s.html == "" {
		return nil
	}
	return r.Watcher.Record()
}

// writePage goes on after Ctrl-C, since the run so far is the result.
func (s *solving) writePage(recording *watch.Recording, in *problem.Instance, a solve.Answer) error {
	if recording == nil {
		return nil
	}
	if recording.Empty() {
		note(s.cmd, s.html+" is not written, as there is nothing to draw")
		return nil
	}
	about := watch.About{
		Title: s.request.Title(), Lines: s.summary(in, a),
		Tree: a.Tree, LowerBound: a.LowerBound, Optimal: a.Optimal() || a.BoundIsOptimum, Evaluations: a.Evaluations,
	}
	err := atomicfile.Write(s.html, func(w io.Writer) error { return recording.WritePage(w, about) })
	if err == nil && !recording.Whole() {
		note(s.cmd, fmt.Sprintf("%s has %s; --trace prints every change", s.html, recording.Kept()))
	}
	return err
}

func (s *solving) judge(in *problem.Instance, a solve.Answer) error {
	cost, bound := in.Amount(a.Cost), in.Amount(a.LowerBound)
	switch target := s.request.Target; {
	case a.Tree == nil:
		return failure{fmt.Errorf("no feasible tree after %d evaluations (%s)", a.Evaluations, whyStopped(a))}
	case target == solver.Target{} || a.Reached:
		return nil
	case a.Missed:
		return failure{fmt.Errorf("target %s not reached: the tree costs %v, and the optimum is %v", target, cost, bound)}
	default:
		return failure{fmt.Errorf("the tree is not proved to meet target %s: it costs %v, and the lower bound is %v", target, cost, bound)}
	}
}
