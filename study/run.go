package study

import (
	"cmp"
	"context"
	"errors"
	"runtime"

	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/rows"
	"github.com/twohop/twohop/study/internal/settings"
)

// A Shard is one of several parts of a study that cost about the same. The zero
// Shard is the whole study.
type Shard struct{ part plan.Shard }

// ParseShard reads "K/N": the K-th of N parts, counting from 1.
func ParseShard(text string) (Shard, error) {
	part, err := plan.ParseShard(text)
	return Shard{part}, err
}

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
	// Note, unless nil, is told when an optimum takes long to prove.
	Note func(string)
}

// Run makes the runs that the settings ask for and the folder dir lacks, and
// writes the report. It returns all runs in the folder. Settings that conflict
// with the folder's study are refused, and change nothing.
//
// Each run is stored as it finishes. If ctx ends first, Run reports on the
// finished runs, and returns them with [ErrInterrupted].
func Run(ctx context.Context, dir string, s Settings, o Options) (*Results, error) {
	asked, err := settings.Begin(folder.Dir(dir), s.given())
	if err != nil {
		return nil, err
	}
	return complete(ctx, dir, asked, o)
}

// Resume is [Run] for everything that the study in dir was ever asked for. It
// needs nothing outside the folder.
func Resume(ctx context.Context, dir string, o Options) (*Results, error) {
	asked, err := settings.Load(folder.Dir(dir))
	if err != nil {
		return nil, err
	}
	return complete(ctx, dir, asked, o)
}

func complete(ctx context.Context, dir string, asked *settings.Study, o Options) (*Results, error) {
	before, err := Open(dir)
	if err != nil {
		return nil, err
	}
	if o.Progress == nil {
		o.Progress = func(int64, int64) {}
	}
	if o.Note == nil {
		o.Note = func(string) {}
	}
	work := &plan.Work{Plan: before.table.Plan, Dir: folder.Dir(dir), Asked: asked.Requests, Shard: o.Shard.part, Before: before.table, Note: o.Note}
	err = rows.Make(ctx, work, cmp.Or(max(o.Jobs, 0), runtime.GOMAXPROCS(0)), o.Progress)
	interrupted := err != nil && ctx.Err() != nil && errors.Is(err, ctx.Err())
	if err != nil && !interrupted {
		return nil, err
	}
	results, err := writeReport(folder.Dir(dir))
	if err == nil && interrupted {
		err = ErrInterrupted
	}
	return results, err
}
