package study

import (
	"errors"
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
func Merge(out string, dirs ...string) (*Results, error) {
	to := folder.Dir(out)
	dirs = slices.DeleteFunc(slices.Clone(dirs), func(dir string) bool { return sameFolder(dir, out) })
	if len(dirs) == 0 {
		if _, err := settings.Load(to); err != nil {
			return nil, err
		}
		return writeReport(to)
	}
	if to.Has(folder.Manifest) {
		dirs = append([]string{out}, dirs...)
	}
	union, err := Open(dirs...)
	if err != nil {
		return nil, err
	}
	err = union.table.Record(to, func(file string) (content []byte, err error) {
		for _, dir := range dirs {
			if content, err = os.ReadFile(folder.Dir(dir).Path(file)); !errors.Is(err, os.ErrNotExist) {
				break
			}
		}
		return content, err
	})
	if err != nil {
		return nil, err
	}
	present, err := Open(out)
	if err == nil {
		err = union.table.CopyTo(to, present.table)
	}
	if err != nil {
		return nil, err
	}
	merged, err := writeReport(to)
	if err == nil {
		merged.table.Notes = union.table.Notes // they cover out as well as dirs
	}
	return merged, err
}

func sameFolder(a, b string) bool {
	x, errA := os.Stat(a)
	y, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(x, y)
}

// writeReport reads the study and writes everything that is made from it. Under the
// lock, the last process to finish is also the last to write.
func writeReport(dir folder.Dir) (written *Results, err error) {
	err = dir.Locked(func() error {
		r, err := Open(string(dir))
		if err != nil {
			return err
		}
		var writers errgroup.Group
		writers.Go(func() error { return atomicfile.Write(dir.Path(folder.Runs), r.table.WriteRuns) })
		writers.Go(func() error { return atomicfile.Write(dir.Path(folder.Improvements), r.table.WriteImprovements) })
		writers.Go(func() error { return atomicfile.Write(dir.Path(folder.Summary), r.Summary().WriteJSON) })
		writers.Go(func() error { return report.Write(dir, r.summary()) })
		if err := writers.Wait(); err != nil {
			return rows.Kept(err)
		}
		written = r
		return nil
	})
	return written, err
}
