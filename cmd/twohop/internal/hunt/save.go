package hunt

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
)

// The files of a hunt's folder.
const (
	InstanceFile = "instance.txt"
	StartFile    = "start.txt"
	RecordFile   = "hunt.json"
)

// Prepare makes the folder, and refuses one that holds a hunt's files already.
func Prepare(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for _, name := range []string{InstanceFile, StartFile, RecordFile} {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s exists already; choose another folder", path)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

// A record is version 1 of hunt.json. Fields may be added, never changed.
type record struct {
	Version       int              `json:"version"`
	Program       string           `json:"program"`
	Algorithm     solver.Algorithm `json:"algorithm"`
	Target        string           `json:"target"`
	N             int              `json:"n"`
	Alpha         int64            `json:"alpha"`
	Seed          uint64           `json:"seed"`
	Scratch       bool             `json:"from_scratch"`
	Rounds        int              `json:"rounds"`
	Candidates    int              `json:"candidates"`
	EveryInstance bool             `json:"every_instance"`
	Optimum       int64            `json:"optimum"`
	SearchMean    float64          `json:"search_mean"`
	Runs          int              `json:"runs"`
	Mean          float64          `json:"mean,omitempty"`
	StdError      float64          `json:"standard_error,omitempty"`
}

// Save writes the instance, the start and the record of a hunt into dir.
func Save(dir string, c Config, r Result) error {
	write := func(name string, content func(io.Writer) error) error {
		return atomicfile.Write(filepath.Join(dir, name), content)
	}
	return errors.Join(
		write(InstanceFile, func(w io.Writer) error { return format.Write(w, r.Instance, format.EdgeList) }),
		write(StartFile, func(w io.Writer) error { return format.WriteEdges(w, r.Instance, r.Start) }),
		write(RecordFile, func(w io.Writer) error {
			encoder := json.NewEncoder(w)
			encoder.SetIndent("", "  ")
			return encoder.Encode(record{
				Version: 1, Program: version.String(),
				Algorithm: c.Algorithm, Target: c.Target.String(), N: c.N, Alpha: c.Alpha, Seed: c.Seed, Scratch: c.Scratch,
				Rounds: r.Rounds, Candidates: r.Candidates, EveryInstance: r.Every, Optimum: r.Optimum,
				SearchMean: r.SearchMean, Runs: r.Fresh.Runs, Mean: r.Fresh.Mean, StdError: r.Fresh.StdError,
			})
		}),
	)
}
