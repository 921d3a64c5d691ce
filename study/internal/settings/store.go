package settings

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
)

// Load reads the study in a folder.
func Load(dir folder.Dir) (*Study, error) {
	text, err := os.ReadFile(dir.Path(folder.Manifest))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is not a study: it has no %s", dir, folder.Manifest)
	} else if err != nil {
		return nil, err
	}
	s, err := parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", dir.Path(folder.Manifest), err)
	}
	return s, nil
}

func parse(text []byte) (*Study, error) {
	var head struct{ Format int }
	if err := json.Unmarshal(text, &head); err != nil {
		return nil, err
	}
	if head.Format > formatVersion {
		return nil, fmt.Errorf("it has format %d, and this twohop reads formats up to %d; use a newer one", head.Format, formatVersion)
	}
	s := &Study{Own: map[Contender]string{}, code: map[Contender]Code{}}
	if err := json.Unmarshal(text, s); err != nil {
		return nil, err
	}
	if err := s.validate(); err != nil {
		return nil, err
	}
	return s, s.tidy()
}

// validate distrusts a folder that came from elsewhere.
func (s *Study) validate() error {
	if s.Format < 1 || s.Own == nil || len(s.Requests) == 0 || s.Budget < 1 || s.Target == (Target{}) {
		return errors.New("it lacks the format, the target, the budget or the requests")
	}
	if _, err := solver.ParseEngine(string(s.Engine)); err != nil {
		return err
	}
	if !isCopy(s.StartFile) || s.StartFile == "" && s.Start != setup.Uniform && s.Start != setup.Trap {
		return fmt.Errorf("start %q is malformed", s.Start)
	}
	if slices.ContainsFunc(s.EarlierBudgets, func(b int64) bool { return b >= s.Budget }) {
		return errors.New("an earlier budget is not below the budget")
	}
	for c, command := range s.Own {
		if text := string(c) + command; c == "" || text != words.Printable(text) {
			return fmt.Errorf("contender %q is malformed", c)
		}
	}
	known := map[string]bool{}
	for _, source := range s.Sources {
		if !isCopy(source.File) || source.N < 0 || source.Hops < 0 || source.Decimals < 0 || source.Decimals > problem.MaxDecimals ||
			source.Name != words.Printable(source.Name) ||
			source.IsFile() && source.ID != words.Slug(source.ID) || known[source.ID] {
			return fmt.Errorf("instance %q is malformed", source.ID)
		}
		known[source.ID] = true
	}
	for i, r := range s.Requests {
		if r.Runs < 1 || r.Runs > MaxRuns || len(r.Contenders) == 0 || len(r.Sources) == 0 ||
			!slices.Equal(r.Contenders, inOrder(r.Contenders)) || !slices.IsSorted(r.Sources) ||
			slices.ContainsFunc(r.Contenders, s.isStranger) ||
			slices.ContainsFunc(r.Sources, func(id string) bool { return !known[id] }) {
			return fmt.Errorf("request %d is malformed", i+1)
		}
	}
	return nil
}

func (s *Study) isStranger(c Contender) bool {
	_, known := builtIn(c)
	_, own := s.Own[c]
	return !known && !own
}

// isCopy reports whether a path is empty or names a file among the inputs.
func isCopy(file string) bool {
	_, err := filepath.Localize(file)
	return file == "" || err == nil && path.Dir(file) == folder.Inputs
}

// Record makes the draft part of the folder's study, or begins the study with it. A
// greater budget replaces the study's. On a conflict nothing is changed.
func (d *Draft) Record(dir folder.Dir) error {
	return d.record(dir, d.contents, func(whole *Study) error {
		if whole.Budget < d.Budget {
			whole.Budget, whole.EarlierBudgets = d.Budget, append(whole.EarlierBudgets, whole.Budget)
		}
		if err := whole.Absorb(&d.Study); err != nil {
			return err
		}
		return whole.withdraw(d.Withdrawn)
	})
}

// MergeInto is [Draft.Record] for the union of the studies in other folders.
func (s *Study) MergeInto(dir folder.Dir, from []string) (err error) {
	contents := map[string][]byte{}
	for _, file := range s.copies() {
		for _, other := range from {
			if contents[file], err = os.ReadFile(folder.Dir(other).Path(file)); !errors.Is(err, fs.ErrNotExist) {
				break
			}
		}
		if err != nil {
			return err
		}
	}
	return s.record(dir, contents, func(whole *Study) error { return whole.Absorb(s) })
}

func (s *Study) record(dir folder.Dir, copies map[string][]byte, extend func(whole *Study) error) error {
	if err := os.MkdirAll(string(dir), 0o777); err != nil {
		return err
	}
	return dir.Locked(func() (err error) {
		whole := s
		if dir.Has(folder.Manifest) {
			if whole, err = Load(dir); err != nil {
				return err
			}
			if err := extend(whole); err != nil {
				return fmt.Errorf("%s holds another study: %w", dir, err)
			}
		}
		for file, content := range copies {
			if err := dir.Update(file, content); err != nil {
				return err
			}
		}
		var text bytes.Buffer
		if err := folder.WriteJSON(&text, whole); err != nil {
			return err
		}
		return dir.Update(folder.Manifest, text.Bytes())
	})
}

// copies lists the files in the folder that the runs are made from.
func (s *Study) copies() []string {
	files := append(words.Mapped(s.Sources, func(source Source) string { return source.File }), s.StartFile)
	return slices.DeleteFunc(files, func(file string) bool { return file == "" })
}

func copyPath(name, digest string) string {
	return path.Join(folder.Inputs, words.Slug(name)+"-"+digest+".txt")
}

// Instance returns the instance of one run of a source, and the start on it.
func (s *Study) Instance(dir folder.Dir, source *Source, run int) (in *problem.Instance, start solver.Start, err error) {
	const changed = "%s has changed since the study copied it"
	if !source.IsFile() {
		in, err = source.generate(s.SeedOf("instance", source, strconv.Itoa(run)))
	} else if in, err = format.ReadFile(dir.Path(source.File), format.Options{Format: format.EdgeList}); err == nil && describeFile(source.Name, in).ID != source.ID {
		err = fmt.Errorf(changed, dir.Path(source.File))
	}
	var listing []byte
	if err == nil && s.StartFile != "" {
		if listing, err = os.ReadFile(dir.Path(s.StartFile)); err == nil && copyPath("start", words.Digest(string(listing))) != s.StartFile {
			err = fmt.Errorf(changed, dir.Path(s.StartFile))
		}
	}
	if err == nil {
		start, err = s.start(source, in, listing)
	}
	return in, start, err
}

func (s *Study) start(source *Source, in *problem.Instance, listing []byte) (solver.Start, error) {
	start := setup.Start{Name: s.Start, Listing: listing}
	if f, err := family.Lookup(source.Name); err == nil && !source.IsFile() {
		return start.OnMember(f, in)
	}
	return start.On(in)
}
