package settings

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/words"
)

// Shared holds the settings that all runs of a study share.
type Shared struct {
	Target    Target        `json:"target"`
	Start     string        `json:"start"`
	StartFile string        `json:"start_file,omitempty"`
	Budget    int64         `json:"budget"`
	Engine    solver.Engine `json:"engine"`
	Seed      uint64        `json:"seed,string"` // a JSON number loses digits in most readers
}

// A setting is a flag with its value, and with a text for people if that reads better.
type setting struct{ name, value, text string }

// list is all that tells two studies apart. Conflicts, journals, the repeating command
// and the page go by it. A start file counts by its content, not its name. The value of
// a later setting must be empty by default, so that stored journals still match.
func (s Shared) list() []setting {
	return []setting{
		{"target", s.Target.String(), ""},
		{"start", cmp.Or(s.StartFile, s.Start), s.Start},
		{"budget", fmt.Sprint(s.Budget), words.Exactly(s.Budget) + " evaluations a run"},
		{"engine", string(s.Engine), ""},
		{"seed", fmt.Sprint(s.Seed), ""},
	}
}

func (s Shared) given() []setting {
	return slices.DeleteFunc(s.list(), func(each setting) bool { return each.value == "" })
}

// Described returns the name and the text of each setting.
func (s Shared) Described() [][2]string {
	return words.Mapped(s.given(), func(each setting) [2]string { return [2]string{each.name, cmp.Or(each.text, each.value)} })
}

// Fingerprint ties a journal to the settings that it was written under, with the
// budget of that time.
func (s Shared) Fingerprint(budget int64) string {
	s.Budget = budget
	return words.Digest(words.Mapped(s.given(), func(each setting) string { return each.value })...)
}

// SeedOf derives the seed of the part of the study that a purpose, a source and
// further labels identify. It is part of the stored format. A file's name is left
// out, so that renaming it changes no run.
func (s Shared) SeedOf(purpose string, source *Source, labels ...string) uint64 {
	return seed.Derive(s.Seed, append([]string{purpose, cmp.Or(source.Graph, source.ID)}, labels...)...)
}

// A Target is stored as its text.
type Target struct{ solver.Target }

// MarshalText writes the target as the command line takes it.
func (t Target) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads it back.
func (t *Target) UnmarshalText(text []byte) (err error) {
	t.Target, err = solver.ParseTarget(string(text))
	return err
}
