package settings

import (
	"cmp"
	"fmt"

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

// A setting is a flag with its value.
type setting struct{ name, value string }

// list is all that tells two studies apart: conflicts, journals and the repeating
// command go by it. A start file counts by its content, not its name.
func (s Shared) list() []setting {
	return []setting{
		{"target", s.Target.String()}, {"start", cmp.Or(s.StartFile, s.Start)}, {"budget", fmt.Sprint(s.Budget)},
		{"engine", string(s.Engine)}, {"seed", fmt.Sprint(s.Seed)},
	}
}

// Fingerprint ties a journal to the settings that it was written under, with the
// budget of that time.
func (s Shared) Fingerprint(budget int64) string {
	s.Budget = budget
	var values []string
	for _, each := range s.list() {
		values = append(values, each.value)
	}
	return words.Digest(values...)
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
