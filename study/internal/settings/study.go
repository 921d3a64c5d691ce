package settings

import (
	"fmt"
	"slices"
)

// formatVersion rises when an older release would misread the folder. Every
// release reads every earlier format.
const formatVersion = 1

// A Study is the settings once they are checked and resolved, as study.json holds
// them. The journals say what has run.
type Study struct {
	Format int `json:"format"`
	// Version is that of the program that began the study.
	Version string `json:"version"`
	Shared  `json:"settings"`
	Sources []Source `json:"instances"`
	// Requests lists what was asked for. The study is their union.
	Requests []Request `json:"requests"`
}

// A Request asks for runs 1 to Runs of each contender on each source.
type Request struct {
	Sources    []string    `json:"instances"` // sorted IDs
	Contenders []Contender `json:"algorithms"`
	Runs       int         `json:"runs"`
}

// Contenders lists all that were asked for, in order.
func (s *Study) Contenders() (all []Contender) {
	for _, r := range s.Requests {
		all = append(all, r.Contenders...)
	}
	return inOrder(all)
}

// Absorb adds another study's sources and requests. If the two conflict, the
// error names the setting, and s must not be used again.
func (s *Study) Absorb(other *Study) error {
	for i, have := range s.list() {
		if err := differs(have.name, have.value, other.list()[i].value); err != nil {
			return err
		}
	}
	s.Sources = append(s.Sources, other.Sources...)
	for _, r := range other.Requests {
		if !slices.ContainsFunc(s.Requests, func(old Request) bool { return old.covers(r) }) {
			s.Requests = append(slices.DeleteFunc(s.Requests, r.covers), r)
		}
	}
	return s.tidy()
}

func differs[T comparable](setting string, have, got T) error {
	if have == got {
		return nil
	}
	return fmt.Errorf("its %s is %v, not %v", setting, have, got)
}

// tidy sorts the sources and drops those listed twice.
func (s *Study) tidy() error {
	slices.SortStableFunc(s.Sources, compareSources)
	for i := 1; i < len(s.Sources); i++ {
		if a, b := &s.Sources[i-1], &s.Sources[i]; a.Name == b.Name {
			if err := a.conflict(b); err != nil {
				return err
			}
		}
	}
	s.Sources = slices.CompactFunc(s.Sources, func(a, b Source) bool { return a.ID == b.ID })
	return nil
}

func (r Request) has(id string) bool {
	_, found := slices.BinarySearch(r.Sources, id)
	return found
}

func (r Request) covers(other Request) bool {
	return r.Runs >= other.Runs &&
		!slices.ContainsFunc(other.Contenders, func(c Contender) bool { return !slices.Contains(r.Contenders, c) }) &&
		!slices.ContainsFunc(other.Sources, func(id string) bool { return !r.has(id) })
}

// RunsWanted returns how many runs of c on a source the requests ask for.
func RunsWanted(requests []Request, source *Source, c Contender) (runs int) {
	for _, r := range requests {
		if r.has(source.ID) && slices.Contains(r.Contenders, c) {
			runs = max(runs, r.Runs)
		}
	}
	return runs
}
