package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"time"

	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/report"
	"github.com/twohop/twohop/study/internal/rows"
	"github.com/twohop/twohop/study/internal/settings"
	"github.com/twohop/twohop/study/internal/words"
)

// A Shard is one of several parts of a study that cost about the same. The zero
// Shard is the whole study.
type Shard struct{ part plan.Shard }

// ParseShard reads "K/N": the K-th of N parts, counting from 1.
func ParseShard(text string) (Shard, error) {
	part, err := plan.ParseShard(text)
	return Shard{part}, err
}

// ErrNoCode says that runs are still missing, because their contender was not given.
// No folder holds code, and a command in one is never started.
var ErrNoCode = errors.New("a study's folder holds no code")

// ErrInterrupted says that the context ended before the last run did.
var ErrInterrupted = errors.New("interrupted")

// Options say how to carry out a study. None of them changes the result of a run.
type Options struct {
	// Jobs is the number of runs at a time; by default one for each core.
	Jobs int
	// Shard limits the work to one part of the study.
	Shard Shard
	// Progress, unless nil, is told how many of this call's runs are done: at the
	// beginning, and after each. The cells take turns, so every stretch of runs costs
	// about the same. Calls do not overlap.
	Progress func(done, total int64)
	// Note, unless nil, is told what the caller may not expect, such as an optimum
	// that takes long to prove. Calls do not overlap.
	Note func(string)
	// Timeout, unless 0, is the longest that a [Contender] may take for one run.
	Timeout time.Duration
	// Stderr, unless nil, takes the standard error of the contenders that are programs.
	// Several may write to it at once.
	Stderr io.Writer
	// Inputs are the files that the settings were read from, if any. A study that would
	// overwrite one is refused.
	Inputs []string
}

// Run makes the runs that the settings ask for and the folder dir lacks, and
// writes the report. It returns all runs in the folder. Settings that conflict
// with the folder's study are refused, and change nothing.
//
// With a greater budget than the study's, the runs that met the target are kept, and
// all that were censored are made again.
//
// Each run is stored as it finishes. If ctx ends first, Run reports on the
// finished runs, and returns them with [ErrInterrupted]. If a contender fails, it
// returns them with an error that names the contender and the seed.
func Run(ctx context.Context, dir string, s Settings, o Options) (*Results, error) {
	asked, err := settings.Resolve(folder.Dir(dir), s.given())
	if err != nil {
		return nil, err
	}
	return carryOut(ctx, folder.Dir(dir), asked, o)
}

// Resume is [Run] for everything that the study in dir was asked for. It needs
// nothing outside the folder. It makes the runs that it can, and returns them with
// [ErrNoCode] if a contender or a mutation of yours lacks some.
func Resume(ctx context.Context, dir string, o Options) (*Results, error) {
	return Amend(ctx, dir, Amendment{}, o)
}

// An Amendment changes a study as it is resumed.
type Amendment struct {
	// Budget, unless 0, raises the budget as in [Run].
	Budget int64
	// Withdraw names what the study is to do without: a family at one size, as in
	// "queen/40", a whole family, an instance, or a contender, as in "ea/local". Its
	// finished runs leave the results but stay stored, and return when it is asked for
	// again.
	Withdraw []string
	// Contenders gives the study's contenders their code again.
	Contenders []Contender
}

// Amend is [Resume] after a change.
func Amend(ctx context.Context, dir string, a Amendment, o Options) (*Results, error) {
	asked, err := settings.Amend(folder.Dir(dir), a.Budget, a.Withdraw, own(a.Contenders))
	if err != nil {
		return nil, err
	}
	return carryOut(ctx, folder.Dir(dir), asked, o)
}

func carryOut(ctx context.Context, dir folder.Dir, asked *settings.Draft, o Options) (*Results, error) {
	if ctx == nil {
		return nil, errors.New("the context is nil")
	}
	if err := cmp.Or(dir.Check(o.Inputs...), checkBudget(dir, asked)); err != nil {
		return nil, err
	}
	if err := asked.Record(dir); err != nil {
		return nil, err
	}
	results, err := Open(string(dir))
	if err != nil {
		return nil, err
	}
	work := &plan.Work{
		Plan: results.table.Plan, Dir: dir, Asked: &asked.Study, Shard: o.Shard.part, Stored: results.table,
		Cores: cmp.Or(max(o.Jobs, 0), runtime.GOMAXPROCS(0)), Timeout: o.Timeout, Stderr: o.Stderr, Note: o.Note,
	}
	for _, text := range asked.Notes {
		work.NoteOnce(text, "%s", text)
	}
	var done int64
	total, unable := work.Left()
	if o.Progress == nil {
		o.Progress = func(int64, int64) {}
	}
	o.Progress(done, total)
	// Each pass ends with a report, so that what is finished can be read while a hard
	// optimum is sought.
	for more := true; more; more = work.NextPass() {
		failed := rows.Make(ctx, work, func() {
			done++
			o.Progress(done, total)
		})
		switch {
		case failed == nil:
		case ctx.Err() != nil && errors.Is(failed, ctx.Err()):
			failed = ErrInterrupted
		case !errors.As(failed, new(plan.ContenderError)):
			return nil, failed
		}
		if results, err = writeReport(dir, report.Look{}); err != nil || failed != nil {
			return results, cmp.Or(err, failed)
		}
		work.Stored = results.table
	}
	if unable != nil {
		return results, noCode("cannot make the missing runs", unable)
	}
	return results, nil
}

func noCode(what string, contenders []settings.Contender) error {
	return fmt.Errorf("%s of %s: %w; give a program again with --external NAME=COMMAND, run a Go function from its own program, or --withdraw NAME",
		what, words.Joined(contenders, func(c settings.Contender) string { return strconv.Quote(string(c)) }, ", "), ErrNoCode)
}

// checkBudget refuses a greater budget if some censored run could not be made again.
// Its cell would be left with the fast runs only.
func checkBudget(dir folder.Dir, asked *settings.Draft) error {
	if known, _ := settings.Load(dir); known == nil || known.Budget >= asked.Budget { // Record reports a bad one
		return nil
	}
	before, err := Open(string(dir))
	if err != nil {
		return err
	}
	for _, c := range before.table.Cells {
		_, able := asked.CodeOf(c.Contender)
		withdrawn := len(asked.Withdrawn) > 0 && settings.RunsWanted(asked.Requests, c.Source, c.Contender) == 0
		if !able && !withdrawn && slices.ContainsFunc(c.Outcomes, func(o rows.Outcome) bool { return !o.Reached }) {
			return noCode("a greater budget must repeat the censored runs", []settings.Contender{c.Contender})
		}
	}
	return nil
}
