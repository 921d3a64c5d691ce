package settings

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
)

// maxListedFiles is how many files a command names, if a pattern would do as well.
const maxListedFiles = 4

// Commands returns the command lines that, run in the study's folder, make the same
// runs in a new one. They leave out what only a Go program can run.
func (s *Study) Commands() (lines []string) {
	for _, r := range s.Requests {
		for _, sources := range s.sourceFlags(r) {
			for _, contenders := range s.contenderFlags(r) {
				lines = append(lines, "twohop study"+sources+contenders+flag("runs", strconv.Itoa(r.Runs))+s.sharedFlags()+" --out again")
			}
		}
	}
	return lines
}

func flag(name, value string) string { return " --" + name + " " + value }

func (s *Study) sharedFlags() (flags string) {
	fallsBack := slices.ContainsFunc(s.Sources, func(source Source) bool { return source.Literal != nil })
	for _, each := range s.given() {
		if each.name == "budget" {
			each.value = words.Exactly(s.Budget)
		}
		if each.name != "engine" || !fallsBack { // then "--engine fast" would be refused
			flags += flag(each.name, shell.Word(each.value))
		}
	}
	return flags
}

// A grouping collects words under keys, and keeps the order of both.
type grouping struct {
	keys  []string
	words map[string][]string
}

func (g *grouping) add(key, word string) {
	if g.words == nil {
		g.words = map[string][]string{}
	}
	if g.words[key] == nil {
		g.keys = append(g.keys, key)
	}
	g.words[key] = append(g.words[key], word)
}

// products covers the pairs of a key and a word with few products: keys that have the
// same words go together.
func (g *grouping) products(spell func(keys, words string) string) (all []string) {
	var alike grouping
	for _, key := range g.keys {
		alike.add(strings.Join(g.words[key], ","), key)
	}
	for _, shared := range alike.keys {
		all = append(all, spell(strings.Join(alike.words[shared], ","), shared))
	}
	return all
}

func (s *Study) sourceFlags(r Request) []string {
	var files []string
	var sizes grouping
	members := map[string]Source{}
	for _, source := range s.Sources {
		if r.has(source.ID) && source.IsFile() {
			files = append(files, shell.Word(source.File))
		} else if name := shell.Word(source.Name); r.has(source.ID) {
			sizes.add(name, strconv.Itoa(source.Size))
			source.Density = cmp.Or(source.Density, members[name].Density)
			members[name] = source
		}
	}
	if len(files) > maxListedFiles && len(files) == len(s.copies()) {
		files = []string{folder.Inputs + "/*.txt"}
	}
	if files != nil {
		return []string{flag("instance", strings.Join(files, " "))}
	}
	return sizes.products(func(families, sizes string) string {
		var all Source // the families of a request agree on what they take
		for name := range strings.SplitSeq(families, ",") {
			one := members[name]
			all.Alpha, all.Density, all.Hops = max(all.Alpha, one.Alpha), cmp.Or(all.Density, one.Density), one.Hops
		}
		return flag("family", families) + flag("sizes", sizes) + all.familyFlags()
	})
}

func (s *Source) familyFlags() (flags string) {
	if s.Alpha > problem.DefaultAlpha {
		flags += flag("alpha", fmt.Sprint(s.Alpha))
	}
	if s.Density != nil {
		flags += flag("density", s.DensityText())
	}
	if s.Hops != 0 {
		flags += flag("hops", strconv.Itoa(s.Hops))
	}
	return flags
}

func (s *Study) contenderFlags(r Request) []string {
	var mutations grouping
	var programs string
	for _, c := range r.Contenders {
		if code, known := builtIn(c); known {
			mutations.add(string(c.Algorithm()), code.Mutation.String())
		} else if command := s.Own[c]; command != "" {
			programs += flag("external", shell.Word(string(c)+"="+command))
		}
	}
	all := mutations.products(func(algorithms, mutations string) string {
		return strings.TrimSuffix(flag("algorithms", algorithms)+flag("mutation", mutations), flag("mutation", solver.Mutation{}.String()))
	})
	if all == nil && programs != "" {
		all = []string{flag("algorithms", "none")}
	}
	if all != nil {
		all[0] += programs
	}
	return all
}
