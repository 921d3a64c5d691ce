// Package settings checks what a study is asked to do, once, and resolves it into a
// [Study], which the folder keeps.
package settings

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
)

// MaxRuns is the most runs of one algorithm on one instance.
const MaxRuns = 1_000_000_000

// Given is what a caller asks for, not yet checked. The public study.Settings
// describes it.
type Given struct {
	Shared
	Listing    []byte // of the start file, if there is one
	Files      []File
	Families   []string
	Sizes      []int
	Density    *float64
	Alpha      int64
	Algorithms []solver.Algorithm
	Runs       int
}

// A File is an instance with its name.
type File struct {
	Name     string
	Instance *problem.Instance
}

func (s Given) validate() error {
	switch {
	case (len(s.Files) == 0) == (len(s.Families) == 0):
		return errors.New("a study takes either instances or families")
	case len(s.Families) > 0 && len(s.Sizes) == 0:
		return errors.New("a family needs at least one size")
	case len(s.Files) > 0 && (len(s.Sizes) > 0 || s.Density != nil || s.Alpha != 0):
		return errors.New("sizes, density and alpha choose within a family, and no family is given")
	case len(s.Algorithms) == 0:
		return errors.New("a study needs at least one algorithm")
	case s.Runs < 1 || s.Runs > MaxRuns:
		return fmt.Errorf("runs is %d; it must be between 1 and %d", s.Runs, MaxRuns)
	case s.Target == Target{}:
		return errors.New("a study needs a target")
	case s.Budget < 1:
		return fmt.Errorf("the budget is %d; it must be at least 1", s.Budget)
	}
	return nil
}

// A draft is a study that is not in a folder yet.
type draft struct {
	Study
	given    Given
	contents map[string][]byte // of the copies, by their path in the folder
}

// Begin records the settings in the folder, and returns what they ask for. It first
// checks that every run could begin, so that bad settings leave no trace.
func Begin(dir folder.Dir, s Given) (*Study, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	d := draft{Study{Format: formatVersion, Version: version.String(), Shared: s.Shared, Requests: []Request{{Runs: s.Runs}}}, s, map[string][]byte{}}
	d.Start, d.Engine = words.Printable(s.Start), cmp.Or(s.Engine, solver.Fast)
	if s.Listing != nil {
		d.StartFile = copyPath("start", digest(string(s.Listing)))
		d.contents[d.StartFile] = s.Listing
	}
	known, _ := Load(dir) // Record reports a bad one
	if err := cmp.Or(d.addFiles(cmp.Or(known, new(Study)).Sources), d.addFamilies(), d.tidy()); err != nil {
		return nil, err
	}
	r := &d.Requests[0]
	for _, a := range s.Algorithms {
		r.Contenders = append(r.Contenders, Contender(a))
	}
	r.Contenders, r.Sources = inOrder(r.Contenders), slices.Compact(slices.Sorted(slices.Values(r.Sources)))
	return &d.Study, d.Record(dir, func(file string) ([]byte, error) { return d.contents[file], nil })
}

func (d *draft) add(source Source, in *problem.Instance) error {
	start, err := d.start(&source, in, d.given.Listing)
	for _, a := range d.given.Algorithms {
		err = cmp.Or(err, solver.Config{Algorithm: a, Engine: d.Engine, Start: start}.Validate(in))
	}
	d.Sources, d.Requests[0].Sources = append(d.Sources, source), append(d.Requests[0].Sources, source.ID)
	return err
}

// addFiles takes the sources of the study that the draft extends.
func (d *draft) addFiles(known []Source) error {
	byGraph := map[string][]Source{}
	for _, k := range known {
		byGraph[k.Graph] = append(byGraph[k.Graph], k)
	}
	for _, given := range d.given.Files {
		source, in, text, err := fileSource(given)
		if err == nil {
			source = source.knownAs(byGraph[source.Graph], in)
			d.contents[source.File], err = text, d.add(source, in)
		}
		if err != nil {
			return fmt.Errorf("instance %s: %w", words.Printable(given.Name), err)
		}
	}
	return nil
}

func (d *draft) addFamilies() error {
	densityUsed := d.given.Density == nil
	for _, name := range d.given.Families {
		f, err := family.Lookup(name)
		if err != nil {
			return err
		}
		for _, size := range d.given.Sizes {
			source := Source{ID: name + "/" + strconv.Itoa(size), Name: name, Alpha: d.given.Alpha, Size: size, Random: f.Random}
			if f.Random {
				source.Density, densityUsed = d.given.Density, true
			}
			in, err := source.generate(seed.Default)
			if err == nil {
				source.N, source.Alpha, source.Root = in.N(), in.Alpha(), in.Name(problem.Root)
				err = d.add(source, in)
			}
			if err != nil {
				return err
			}
		}
	}
	if !densityUsed {
		return errors.New("only a random family takes a density, and none is given")
	}
	return nil
}
