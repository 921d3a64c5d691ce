package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

func (f *studyFlags) settings(cmd *cobra.Command, files []string) (s study.Settings, err error) {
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

func (f *studyFlags) chooseFamilies(cmd *cobra.Command, s *study.Settings) error {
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
func (f *studyFlags) chooseAlgorithms(cmd *cobra.Command, s *study.Settings) {
	otherHops := cmp.Or(s.Hops, problem.DefaultHops) != problem.DefaultHops ||
		slices.ContainsFunc(s.Instances, func(i study.Instance) bool { return i.Instance.Hops() != problem.DefaultHops })
	for _, name := range f.algorithms {
		if a := solver.Algorithm(name); a == solver.VertexEA && otherHops && !cmd.Flags().Changed("algorithms") {
			note(cmd, "vertex is left out, since it is for two hops")
		} else {
			s.Algorithms = append(s.Algorithms, a)
		}
	}
}

func (f *studyFlags) contenders() (all []study.Contender, _ error) {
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
func (f *studyFlags) instances(cmd *cobra.Command, files []string) (all []study.Instance, err error) {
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
