package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

// settingsFlags say what a study is.
type settingsFlags struct {
	input                       inputFlags
	files, families, algorithms []string
	mutations, externals        []string
	sizes                       counts
	density                     threshold
	runs, budget                count
	target, start, engine       string
	seed                        uint64
}

func (f *settingsFlags) register(cmd *cobra.Command) {
	f.runs, f.budget, f.sizes = 30, 1e9, counts{list: []int{8, 12, 16, 24, 32}}
	algorithms := algorithmNames()
	flags := cmd.Flags()
	flags.StringArrayVar(&f.files, "instance", nil, "instance `files`; each graph in a file is an instance")
	flags.StringSliceVar(&f.families, "family", nil, "`names` of families, with commas: "+strings.Join(family.Names(), ", "))
	flags.Var(&f.sizes, "sizes", "`sizes` of each family")
	flags.Var(&f.density, "density", "`probability` of a cheap edge in a random family (default: the family's)")
	flags.StringSliceVar(&f.algorithms, "algorithms", algorithms, "`names` of algorithms, or none")
	flags.StringSliceVar(&f.mutations, "mutation", []string{solver.Mutation{}.String()}, "`names` of mutations, each for every algorithm, perhaps with a parameter as in standard:2: "+strings.Join(solver.MutationNames(), ", "))
	flags.StringArrayVar(&f.externals, "external", nil, "a program of yours to run beside the algorithms, as `NAME=COMMAND`; may be repeated")
	flags.Var(&f.runs, "runs", "runs of each algorithm on each instance")
	flags.StringVar(&f.target, "target", "3/2", "`quality` to reach: feasible, optimum, or a ratio")
	flags.StringVar(&f.start, "start", setup.Uniform, "first `point`: uniform, trap, or a file with its edges")
	flags.Var(&f.budget, "budget", "most evaluations in one run")
	flags.StringVar(&f.engine, "engine", string(solver.Fast), "`engine`: fast or literal; unless this is given, literal stands in where fast is not exact")
	seedFlag(cmd, &f.seed)
	f.input.register(cmd)
	complete(cmd, "family", family.Names()...)
	complete(cmd, "algorithms", algorithms...)
	complete(cmd, "mutation", solver.MutationNames()...)
	for _, flag := range []string{"sizes", "density", "runs", "budget", "external"} {
		complete(cmd, flag)
	}
}

func (f *settingsFlags) settings(cmd *cobra.Command, files []string) (s study.Settings, err error) {
	s = study.Settings{Runs: int(f.runs), Budget: int64(f.budget), Seed: f.seed}
	if s.Target, err = solver.ParseTarget(f.target); err != nil {
		return s, err
	}
	if cmd.Flags().Changed("engine") {
		if s.Engine, err = solver.ParseEngine(f.engine); err != nil {
			return s, err
		}
	}
	for _, text := range f.mutations {
		m, err := solver.ParseMutation(text)
		if err != nil {
			return s, err
		}
		s.Mutations = append(s.Mutations, m)
	}
	start, err := loadStart(cmd, f.start)
	if err != nil {
		return s, err
	} else if start.Listing != nil {
		s.Start = study.FileStart(filepath.Base(start.Name), start.Listing)
	} else if start.Name == setup.Trap {
		s.Start = study.TrapStart()
	}
	if len(files) > 0 {
		s.Instances, err = f.instances(cmd, files)
	} else {
		err = f.chooseFamilies(cmd, &s)
	}
	f.chooseAlgorithms(cmd, &s)
	return s, err
}

func (f *settingsFlags) chooseFamilies(cmd *cobra.Command, s *study.Settings) error {
	s.Families, s.Sizes, s.Density = f.families, f.sizes.list, f.density.value
	if !cmd.Flags().Changed("family") {
		s.Families = []string{"hub"}
		if !cmd.Flags().Changed("start") {
			s.Start = study.TrapStart()
		}
	}
	options, err := f.input.options(cmd)
	s.Alpha, s.Hops = options.Alpha, options.Hops
	return err
}

// chooseAlgorithms leaves the vertex EA out of the default where it cannot apply. If it
// is asked for, the study refuses it.
func (f *settingsFlags) chooseAlgorithms(cmd *cobra.Command, s *study.Settings) {
	otherHops := cmp.Or(s.Hops, problem.DefaultHops) != problem.DefaultHops ||
		slices.ContainsFunc(s.Instances, func(i study.Instance) bool { return i.Instance.Hops() != problem.DefaultHops })
	for _, name := range f.algorithms {
		if a := solver.Algorithm(name); a == solver.VertexEA && otherHops && !cmd.Flags().Changed("algorithms") {
			note(cmd, "vertex is left out, since it is for two hops")
		} else {
			s.Algorithms = append(s.Algorithms, a)
		}
	}
	if s.Algorithms == nil {
		s.Mutations = nil
	}
}

func (f *settingsFlags) contenders() (all []study.Contender, _ error) {
	for _, text := range f.externals {
		name, command, err := external.ParseNamed(text)
		if err != nil {
			return nil, fmt.Errorf("--external: %w", err)
		}
		all = append(all, study.Contender{Name: name, Command: command})
	}
	return all, nil
}

// instances names each instance after its file, with the folder only where two files
// need it, and with "#k" after it if the file holds several.
func (f *settingsFlags) instances(cmd *cobra.Command, files []string) (all []study.Instance, err error) {
	for i := range files {
		files[i] = filepath.Clean(files[i])
	}
	slices.Sort(files)
	files = slices.Compact(files)
	called := map[string]int{}
	for _, path := range files {
		called[filepath.Base(path)]++
	}
	for _, path := range files {
		name, first := filepath.Base(path), len(all)
		if called[name] > 1 {
			name = filepath.ToSlash(path)
		} else if path == "-" {
			name = "stdin"
		}
		for in, err := range f.input.instances(cmd, path) {
			if err != nil {
				return nil, err
			}
			all = append(all, study.Instance{Name: fmt.Sprintf("%s#%d", name, len(all)-first+1), Instance: in})
		}
		if len(all) == first+1 {
			all[first].Name = name
		}
	}
	return all, nil
}
