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
	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
)

// The files of a hunt's folder.
const (
	InstanceFile = "instance.txt"
	StartFile    = "start.txt"
	RecordFile   = "hunt.json"
)

// Claim makes the folder, and keeps other hunts out of it until release is called or
// the process ends. It refuses a folder that holds a hunt's files already.
func Claim(dir string) (release func(), err error) {
	if err := (guard.Files{Folders: []string{dir}}).Check(); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	release, busy := lock(dir)
	if busy {
		return nil, fmt.Errorf("another hunt is running into %s; choose another folder", dir)
	}
	if err := vacant(dir); err != nil {
		release()
		return nil, err
	}
	return release, nil
}

func vacant(dir string) error {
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

// A record is hunt.json. Fields may be added, never changed. Its version is 1 for the
// paper's problem and mutation, and otherwise 2.
type record struct {
	Version       int              `json:"version"`
	Program       string           `json:"program"`
	Algorithm     solver.Algorithm `json:"algorithm"`
	Mutation      solver.Mutation  `json:"mutation,omitzero"`
	Target        string           `json:"target"`
	N             int              `json:"n"`
	Alpha         int64            `json:"alpha,omitempty"`
	MaxWeight     int64            `json:"max_weight,omitempty"`
	Hops          int              `json:"hops,omitempty"`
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
	Stuck         int              `json:"stuck,omitempty"`
	CutOff        int              `json:"cut_off,omitempty"`
}

func (c Config) record(r Result) record {
	rec := record{
		Version: 1, Program: version.String(),
		Algorithm: c.Algorithm, Mutation: c.Mutation, Target: c.Target.String(), N: c.N, Alpha: c.Alpha, Seed: c.Seed, Scratch: c.Scratch,
		Rounds: r.Rounds, Candidates: r.Candidates, EveryInstance: r.Every, Optimum: r.Optimum, SearchMean: r.SearchMean,
		Runs: r.Fresh.Runs, Mean: r.Fresh.Mean, StdError: r.Fresh.StdError, Stuck: r.Fresh.Stuck, CutOff: r.Fresh.CutOff,
	}
	if c.MaxWeight > 0 {
		rec.Alpha, rec.MaxWeight = 0, c.MaxWeight
	}
	if c.MaxWeight > 0 || c.Hops != problem.DefaultHops || c.Mutation != (solver.Mutation{}) {
		rec.Version, rec.Hops = 2, c.Hops
	}
	return rec
}

// Save writes the instance, the start and the record of a hunt into dir. It replaces
// no file, also where the system has no locks for [Claim].
func Save(dir string, c Config, r Result) error {
	if err := vacant(dir); err != nil {
		return err
	}
	// Of two hunts that end at once, only one can make this file.
	first, err := os.OpenFile(filepath.Join(dir, InstanceFile), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	write := func(name string, content func(io.Writer) error) error {
		return atomicfile.Write(filepath.Join(dir, name), content)
	}
	return errors.Join(
		first.Close(),
		write(InstanceFile, func(w io.Writer) error { return format.Write(w, r.Instance, format.EdgeList) }),
		write(StartFile, func(w io.Writer) error { return format.WriteEdges(w, r.Instance, r.Start) }),
		write(RecordFile, func(w io.Writer) error {
			encoder := json.NewEncoder(w)
			encoder.SetIndent("", "  ")
			return encoder.Encode(c.record(r))
		}),
	)
}
