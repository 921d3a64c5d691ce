package study

import (
	"cmp"
	"fmt"
	"os"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/report"
	"github.com/twohop/twohop/study/internal/rows"
	"github.com/twohop/twohop/study/internal/settings"
)

// Merge adds the studies in dirs to the one in out, which need not exist, and
// writes the report there. With no dirs it only writes the report. It refuses
// studies whose settings conflict, and changes no folder but out.
func Merge(out string, dirs ...string) (*Results, error) { return Report(out, dirs, ReportOptions{}) }

// ReportOptions add to what [Merge] does.
type ReportOptions struct {
	// IOH, unless empty, is a folder for [Results.ExportIOH].
	IOH string
	// Look changes the plots. The next report draws them as usual again.
	Look Look
}

// A Look says how to draw plots. Its zero value changes nothing.
type Look struct {
	// Plots, unless empty, limits the rest to these plots, each named as its files are,
	// as in "time-hub", or by its kind, as in "time".
	Plots []string
	// Title, XLabel and YLabel replace the usual texts, unless they are nil.
	Title, XLabel, YLabel *string
	// Width and Height are in inches, or 0 for the usual size.
	Width, Height float64
	// Contenders, unless empty, are the only ones to draw, in this order. They are named
	// as in the tables: "ea", "ea/local", or the name of a [Contender].
	Contenders []string
	// Legend renames contenders, each entry being NAME=TEXT.
	Legend []string
}

// Report is [Merge] with options. It checks all of them before it writes anything.
func Report(out string, dirs []string, o ReportOptions) (*Results, error) {
	to, look := folder.Dir(out), report.Look(o.Look)
	dirs = slices.DeleteFunc(slices.Clone(dirs), func(dir string) bool { return sameFolder(dir, out) })
	merging := len(dirs) > 0
	if !merging || to.Has(folder.Manifest) {
		dirs = append([]string{out}, dirs...)
	}
	_, err := settings.Load(folder.Dir(dirs[0]))
	if err := cmp.Or(err, to.Check()); err != nil {
		return nil, err
	}
	var union *Results
	if merging || o.IOH != "" || !look.IsZero() {
		if union, err = Open(dirs...); err != nil {
			return nil, err
		}
		if err := o.check(union, append(dirs, out)); err != nil {
			return nil, err
		}
	}
	if merging {
		if err := union.mergeInto(to, dirs); err != nil {
			return nil, err
		}
	}
	written, err := writeReport(to, look)
	if err != nil {
		return nil, err
	}
	if merging {
		written.table.Notes = union.table.Notes // they cover out as well as dirs
	}
	if o.IOH != "" {
		if err := written.ExportIOH(o.IOH); err != nil {
			return nil, err
		}
	}
	return written, nil
}

func (o ReportOptions) check(union *Results, dirs []string) error {
	if o.IOH != "" {
		if err := union.table.CheckIOH(o.IOH); err != nil {
			return err
		}
		if i := slices.IndexFunc(dirs, func(dir string) bool { return folder.Dir(dir).Claims(o.IOH) }); i >= 0 {
			return fmt.Errorf("%s is needed for the study in %s; the export needs a folder of its own", o.IOH, dirs[i])
		}
	}
	if look := report.Look(o.Look); !look.IsZero() {
		return look.Check(union.summary())
	}
	return nil
}

func (r *Results) mergeInto(to folder.Dir, from []string) error {
	if err := r.table.MergeInto(to, from); err != nil {
		return err
	}
	present, err := Open(string(to))
	if err != nil {
		return err
	}
	return r.table.CopyTo(to, present.table)
}

func sameFolder(a, b string) bool {
	x, errA := os.Stat(a)
	y, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(x, y)
}

// writeReport reads the study and writes everything that is made from it. Under the
// lock, the last process to finish is also the last to write.
func writeReport(dir folder.Dir, look report.Look) (written *Results, err error) {
	err = dir.Locked(func() error {
		r, err := Open(string(dir))
		if err != nil {
			return err
		}
		var writers errgroup.Group
		writers.Go(func() error { return atomicfile.Write(dir.Path(folder.Runs), r.table.WriteRuns) })
		writers.Go(func() error { return atomicfile.Write(dir.Path(folder.Improvements), r.table.WriteImprovements) })
		writers.Go(func() error { return atomicfile.Write(dir.Path(folder.Summary), r.Summary().WriteJSON) })
		writers.Go(func() error { return report.Write(dir, r.summary(), look) })
		if err := writers.Wait(); err != nil {
			return rows.Kept(err)
		}
		written = r
		return nil
	})
	return written, err
}
