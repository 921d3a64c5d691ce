package settings

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// formatVersion rises when an older release would misread the folder. Every
// release reads every earlier format.
const formatVersion = 2

// firstFamilies are those that a release of format 1 can generate.
var firstFamilies = strings.Fields("random disk hub anchors pinwheel stars twins spider windmill grid torus king queen knight hypercube")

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
	// Own lists the contenders that are not built in, each with its command if it is
	// a program. That is for people to read: it is never started.
	Own map[Contender]string `json:"own_contenders,omitempty"`
	// EarlierBudgets are those that the study has outgrown.
	EarlierBudgets []int64 `json:"earlier_budgets,omitempty"`

	code map[Contender]Code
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
	s.Sources, s.EarlierBudgets = append(s.Sources, other.Sources...), append(s.EarlierBudgets, other.EarlierBudgets...)
	maps.Copy(s.Own, other.Own)
	s.Format = max(s.Format, other.Format)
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

// tidy sorts the sources, joins those that are listed twice, and sets the format.
func (s *Study) tidy() error {
	slices.SortStableFunc(s.Sources, compareSources)
	var kept []Source
	first := 0 // the first source of the latest name
	for _, source := range s.Sources {
		if len(kept) > 0 && kept[first].Name != source.Name {
			first = len(kept)
		}
		for _, other := range kept[first:] {
			if err := other.conflict(&source); err != nil {
				return err
			}
		}
		if last := len(kept) - 1; last >= 0 && kept[last].ID == source.ID {
			kept[last].Literal = inOrder(slices.Concat(kept[last].Literal, source.Literal))
		} else {
			kept = append(kept, source)
		}
	}
	s.Sources, s.EarlierBudgets = kept, slices.Compact(slices.Sorted(slices.Values(s.EarlierBudgets)))
	if s.Format = max(s.Format, s.FormatOfResults()); s.EarlierBudgets != nil {
		s.Format = max(s.Format, 2)
	}
	return nil
}

// FormatOfResults returns the least format that holds the rows and the summary,
// however they came about. Format 1 has the paper's algorithms on the paper's problem.
func (s *Study) FormatOfResults() int {
	if slices.ContainsFunc(s.Contenders(), func(c Contender) bool { return !c.IsPapers() }) ||
		slices.ContainsFunc(s.Sources, func(source Source) bool {
			return !source.Classic() || !source.IsFile() && !slices.Contains(firstFamilies, source.Name)
		}) {
		return 2
	}
	return 1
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
