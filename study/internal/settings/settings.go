// Package settings checks what a study is asked to do, once, and resolves it into a
// [Study], which the folder keeps.
package settings

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
)

// MaxRuns is the most runs of one contender on one source.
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
	Hops       int
	Algorithms []solver.Algorithm
	Mutations  []solver.Mutation
	Own        []Own
	Runs       int
}

// A File is an instance with its name.
type File struct {
	Name     string
	Instance *problem.Instance
}

func (g Given) validate() error {
	switch {
	case (len(g.Files) == 0) == (len(g.Families) == 0):
		return errors.New("a study takes either instances or families")
	case len(g.Families) > 0 && len(g.Sizes) == 0:
		return errors.New("a family needs at least one size")
	case len(g.Files) > 0 && (len(g.Sizes) > 0 || g.Density != nil || g.Alpha != 0 || g.Hops != 0):
		return errors.New("sizes, density, alpha and hops choose within a family, and no family is given")
	case len(g.Algorithms)+len(g.Own) == 0:
		return errors.New("a study needs at least one algorithm")
	case len(g.Algorithms) == 0 && len(g.Mutations) > 0:
		return errors.New("mutations are for the paper's algorithms, and none is given")
	case g.Runs < 1 || g.Runs > MaxRuns:
		return fmt.Errorf("runs is %d; it must be between 1 and %d", g.Runs, MaxRuns)
	case g.Target == Target{}:
		return errors.New("a study needs a target")
	case g.Budget < 1:
		return fmt.Errorf("the budget is %d; it must be at least 1", g.Budget)
	}
	_, err := solver.ParseEngine(string(cmp.Or(g.Engine, solver.Fast)))
	return err
}

// A Draft is what one call asks of a folder, checked but not yet recorded.
type Draft struct {
	Study
	// Notes say what the user may not expect.
	Notes []string
	// Withdrawn names what is to leave the requests.
	Withdrawn []string

	given    Given
	contents map[string][]byte // of the copies, by their path in the folder
}

// Resolve checks that every run could begin, so that bad settings leave no trace.
func Resolve(dir folder.Dir, g Given) (*Draft, error) {
	if err := g.validate(); err != nil {
		return nil, err
	}
	d := &Draft{Study: Study{Version: version.String(), Shared: g.Shared, Own: map[Contender]string{}, code: map[Contender]Code{}}, given: g, contents: map[string][]byte{}}
	d.Start, d.Engine = words.Printable(g.Start), cmp.Or(g.Engine, solver.Fast)
	if g.Listing != nil {
		d.StartFile = copyPath("start", words.Digest(string(g.Listing)))
		d.contents[d.StartFile] = g.Listing
	}
	if err := d.addContenders(); err != nil {
		return nil, err
	}
	known, _ := Load(dir) // Record reports a bad one
	known = cmp.Or(known, new(Study))
	if err := cmp.Or(d.addFiles(known.Sources), d.addFamilies()); err != nil {
		return nil, err
	}
	r := &d.Requests[0]
	r.Sources = slices.Compact(slices.Sorted(slices.Values(r.Sources)))
	d.noteOtherCommands(known)
	return d, d.tidy()
}

func (d *Draft) noteOnce(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(d.Notes, note) {
		d.Notes = append(d.Notes, note)
	}
}

func (d *Draft) noteOtherCommands(known *Study) {
	for _, c := range known.Contenders() {
		if _, given := d.code[c]; given && d.Own[c] != known.Own[c] {
			d.noteOnce("%q had other code (%s), and the runs that it made are kept; another algorithm needs another name", c, cmp.Or(known.Own[c], "a Go function"))
		}
	}
}

func (d *Draft) addContenders() error {
	for _, a := range d.given.Algorithms {
		if _, err := solver.ParseAlgorithm(string(a)); err != nil {
			return err
		}
		if len(d.given.Mutations) == 0 {
			d.keep(Contender(a), Code{})
		}
		for _, m := range d.given.Mutations {
			if err := d.addMutation(a, m); err != nil {
				return err
			}
		}
	}
	for _, own := range d.given.Own {
		if err := d.enter(own); err != nil {
			return err
		}
	}
	d.Requests = []Request{{Contenders: inOrder(slices.Collect(maps.Keys(d.code))), Runs: d.given.Runs}}
	return nil
}

func (d *Draft) addMutation(a solver.Algorithm, m solver.Mutation) error {
	c := Contender(a)
	if m != (solver.Mutation{}) {
		c = Contender(words.Contender(a, m.String()))
	}
	if other, taken := d.code[c]; taken && other.Mutation != m || string(c) != words.Printable(string(c)) {
		return fmt.Errorf("mutation %q needs a name of its own that can be printed", m)
	}
	d.keep(c, Code{Mutation: m})
	return nil
}

// add takes a source with one of its instances.
func (d *Draft) add(source Source, in *problem.Instance) error {
	if _, err := in.ShallowTree(); err != nil {
		return err
	}
	start, err := d.start(&source, in, d.given.Listing)
	if err != nil {
		return err
	}
	var config solver.Config
	source.Literal = nil
	for _, c := range d.Requests[0].Contenders {
		config = d.code[c].Config(c)
		config.Start, config.Engine = start, cmp.Or(config.Engine, d.given.Engine)
		if err := config.Validate(in); err != nil && c.IsOwn() {
			return fmt.Errorf("contender %q: %w", c, err)
		} else if err != nil {
			return err
		}
		if d.code[c].Command != nil && in.N() > external.MaxN {
			return fmt.Errorf("contender %q: n is %d; a program takes n up to %d", c, in.N(), external.MaxN)
		}
		if _, reason := config.EngineOn(in); reason != "" {
			source.Literal = append(source.Literal, c)
			d.noteOnce("the literal engine runs: %s", reason)
		}
	}
	if config.Target = d.Target.Target; !d.Target.NeedsOptimum() {
		if met, _ := setup.Met(context.Background(), in, config); met { // the run was checked above
			d.noteOnce("the start, %s, is feasible already, so every run meets target feasible at its first evaluation; give --start uniform", d.Start)
		}
	}
	d.Sources, d.Requests[0].Sources = append(d.Sources, source), append(d.Requests[0].Sources, source.ID)
	return nil
}

// addFiles takes the sources of the study that the draft extends.
func (d *Draft) addFiles(known []Source) error {
	byName := map[string][]Source{} // without the folder, and also by that of the copy
	for _, k := range known {
		for _, name := range []string{path.Base(k.Name), path.Base(k.File)} {
			if k.IsFile() {
				byName[name] = append(byName[name], k)
			}
		}
	}
	for _, given := range d.given.Files {
		source, in, text, err := fileSource(given)
		if err == nil {
			source, err = source.knownAs(byName[path.Base(source.Name)], in)
		}
		if err == nil {
			d.contents[source.File], err = text, d.add(source, in)
		}
		if err != nil {
			return fmt.Errorf("instance %s: %w", words.Printable(given.Name), err)
		}
	}
	return nil
}

func (d *Draft) addFamilies() error {
	g := &d.given
	densityUsed, alphaUsed := g.Density == nil, g.Alpha == 0
	for _, name := range g.Families {
		f, err := family.Lookup(name)
		if err != nil {
			return err
		}
		for _, size := range g.Sizes {
			source := Source{ID: name + "/" + strconv.Itoa(size), Name: name, Size: size, Random: f.Random, Hops: g.Hops}
			if _, takes := f.DefaultDensity(size); takes {
				source.Density, densityUsed = g.Density, true
			}
			if !f.Weighted {
				source.Alpha, alphaUsed = cmp.Or(g.Alpha, problem.DefaultAlpha), true
			}
			in, err := source.generate(seed.Default)
			if err == nil {
				source.describe(in)
				err = d.add(source, in)
			}
			if err != nil {
				return err
			}
		}
	}
	switch {
	case !densityUsed:
		return errors.New("only a random family with weights 1 and α takes a density, and none is given")
	case !alphaUsed:
		return errors.New("only a family with weights 1 and α takes alpha, and none is given")
	}
	return nil
}
