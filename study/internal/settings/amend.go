package settings

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
)

// Amend returns the draft of all that the study in a folder was asked for, with the
// changes that the public study.Amendment describes.
func Amend(dir folder.Dir, budget int64, withdrawn []string, contenders []Own) (*Draft, error) {
	known, err := Load(dir)
	if err != nil {
		return nil, err
	}
	d := &Draft{Study: *known, Withdrawn: withdrawn}
	d.Own, d.Budget = maps.Clone(known.Own), cmp.Or(budget, known.Budget)
	for _, name := range withdrawn {
		if !known.asksFor(name) {
			d.noteOnce("--withdraw %s has no effect, for the study does not ask for it", shell.Word(name))
		}
	}
	if err := d.withdraw(withdrawn); err != nil {
		return nil, err
	}
	for _, own := range contenders {
		if err := d.enter(own); err != nil {
			return nil, err
		}
		if all := d.Contenders(); !slices.Contains(all, Contender(own.Name)) {
			return nil, fmt.Errorf("%w; to add one, repeat the study's command with it", suggest.Unknown("contender", own.Name, words.Mapped(all, Contender.String)))
		}
	}
	d.noteOtherCommands(known)
	return d, nil
}

// asksFor reports whether a request has the contender or a source of this name.
func (s *Study) asksFor(name string) bool {
	return slices.ContainsFunc(s.Requests, func(r Request) bool {
		return slices.Contains(r.Contenders, Contender(name)) ||
			slices.ContainsFunc(s.Sources, func(source Source) bool { return source.isCalled(name) && r.has(source.ID) })
	})
}

func (s *Source) isCalled(name string) bool { return name == s.Handle() || name == s.Name }

// withdraw takes sources and contenders out of the requests. They stay listed, and
// their runs stay in the journals, so that asking again brings them back.
func (s *Study) withdraw(names []string) error {
	s.Requests = slices.Clone(s.Requests)
	for _, name := range names {
		choices, ids := words.Mapped(s.Contenders(), Contender.String), map[string]bool{}
		for _, source := range s.Sources {
			choices = append(choices, source.Handle())
			if source.isCalled(name) {
				ids[source.ID] = true
			}
		}
		_, own := s.Own[Contender(name)]
		if _, known := builtIn(Contender(name)); len(ids) == 0 && !own && !known {
			return fmt.Errorf("cannot withdraw %q: the study has no such FAMILY/SIZE, family, file or contender%s", name, suggest.Hint(name, choices))
		}
		if s.asksFor(name) {
			s.Format = max(s.Format, 2) // to format 1, runs that no request covers are damage
		}
		for i := range s.Requests {
			r := &s.Requests[i]
			r.Sources = slices.DeleteFunc(slices.Clone(r.Sources), func(id string) bool { return ids[id] })
			r.Contenders = slices.DeleteFunc(slices.Clone(r.Contenders), func(c Contender) bool { return string(c) == name })
		}
	}
	s.Requests = slices.DeleteFunc(s.Requests, func(r Request) bool { return len(r.Sources) == 0 || len(r.Contenders) == 0 })
	if len(s.Requests) == 0 {
		return errors.New("that would withdraw the whole study; ask for something else first")
	}
	return nil
}
