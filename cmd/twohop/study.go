package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

type studyFlags struct {
	input                             inputFlags
	files, families, algorithms       []string
	sizes                             counts
	density                           threshold
	runs, budget                      count
	target, start, engine, shard, out string
	seed                              uint64
	jobs                              int
	resume, json                      bool
}

func studyCommand() *cobra.Command {
	f := studyFlags{runs: 30, budget: 1e9, sizes: counts{list: []int{8, 12, 16, 24, 32}}}
	cmd := &cobra.Command{
		Use:   "study --out DIR",
		Short: "Run algorithms many times, and report their run times",
		Long: `Study runs every algorithm on every instance, --runs times, on all cores. It prints
a summary, and writes runs.csv, report.html and the plots into DIR.

The instances are files, or families at several sizes. Given neither, it studies
the hub family from its trap start.

The same command resumes a study that was cut short. More runs, sizes, instances
or algorithms extend it; any other change is refused. The exit status is 1 if it
was interrupted. See docs/studies.md.`,
		Example: `  twohop study --sizes 8,16 --runs 10 --out first
  twohop study --family random,disk --sizes 8,16,32 --target feasible --runs 100 --out feasible
  twohop generate queen --size 5 --out queen.txt
  twohop study --instance queen.txt --algorithms vertex --target optimum --shard 1/4 --out mine`,
		RunE: f.run,
	}
	algorithms := algorithmNames()
	flags := cmd.Flags()
	flags.StringVar(&f.out, "out", "", "`folder` of the study")
	flags.StringArrayVar(&f.files, "instance", nil, "instance `files`; each graph in a file is an instance")
	flags.StringSliceVar(&f.families, "family", nil, "`names` of families, with commas: "+strings.Join(family.Names(), ", "))
	flags.Var(&f.sizes, "sizes", "`sizes` of each family")
	flags.Var(&f.density, "density", "`probability` of a cheap edge in a random family (default: the family's)")
	flags.StringSliceVar(&f.algorithms, "algorithms", algorithms, "`names` of algorithms")
	flags.Var(&f.runs, "runs", "runs of each algorithm on each instance")
	flags.StringVar(&f.target, "target", "3/2", "`quality` to reach: feasible, optimum, or a ratio")
	flags.StringVar(&f.start, "start", setup.Uniform, "first `point`: uniform, trap, or a file with its edges")
	flags.Var(&f.budget, "budget", "most evaluations in one run")
	flags.StringVar(&f.engine, "engine", string(solver.Fast), "`engine`: fast or literal")
	seedFlag(cmd, &f.seed)
	flags.IntVar(&f.jobs, "jobs", 0, "`number` of runs at a time (default: one for each core)")
	flags.StringVar(&f.shard, "shard", "1/1", "make only part `K/N` of the runs, counting from 1")
	flags.BoolVar(&f.resume, "resume", false, "finish the study in the folder, with the settings that it records")
	flags.BoolVar(&f.json, "json", false, "print the summary as JSON")
	f.input.register(cmd)
	complete(cmd, "family", family.Names()...)
	complete(cmd, "algorithms", algorithms...)
	for _, flag := range []string{"sizes", "density", "runs", "budget", "jobs", "shard"} {
		complete(cmd, flag)
	}
	cobra.CheckErr(cmd.MarkFlagDirname("out"))
	return cmd
}

func (f *studyFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.check(cmd, args); err != nil {
		return err
	}
	shard, err := study.ParseShard(f.shard)
	if err != nil {
		return err
	}
	defer roomyHeap()()
	var bar progress
	options := study.Options{
		Jobs: f.jobs, Shard: shard,
		Note: func(text string) { note(cmd, text) },
		Progress: func(done, total int64) {
			if done == 0 && total > 0 {
				bar = newProgress(total, "runs")
			}
			bar.set(done)
		},
	}
	var results *study.Results
	if f.resume {
		results, err = study.Resume(cmd.Context(), f.out, options)
	} else {
		var settings study.Settings
		if settings, err = f.settings(cmd, append(f.files, args...)); err == nil {
			results, err = study.Run(cmd.Context(), f.out, settings, options)
		}
	}
	bar.clear()
	if results == nil {
		return err
	}
	if err := printStudy(cmd, results, f.out, f.json); err != nil {
		return err
	}
	if err != nil {
		return failure{fmt.Errorf("%w; the same command resumes the study", err)}
	}
	return nil
}

// check refuses the flags that would otherwise be ignored.
func (f *studyFlags) check(cmd *cobra.Command, args []string) (err error) {
	switch given := cmd.Flags().Changed; {
	case f.out == "":
		return errors.New("--out must name the folder of the study")
	case len(args) > 0 && len(f.files) == 0:
		return fmt.Errorf("unexpected argument %q; files follow --instance, and lists take commas", args[0])
	case given("jobs") && f.jobs < 1:
		return fmt.Errorf("--jobs is %d; it must be at least 1", f.jobs)
	}
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		among := func(names ...string) bool { return slices.Contains(names, flag.Name) }
		switch {
		case f.resume && !among("resume", "out", "jobs", "shard", "json"):
			err = fmt.Errorf("--resume takes its settings from the folder; drop --%s", flag.Name)
		case len(f.files) > 0 && among("family", "sizes", "density"):
			err = fmt.Errorf("--%s does not go with --instance", flag.Name)
		case len(f.files) == 0 && among("root", "new-root", "input-format", "unweighted", "cheap-up-to"):
			err = fmt.Errorf("--%s needs --instance", flag.Name)
		}
	})
	return err
}

func (f *studyFlags) settings(cmd *cobra.Command, files []string) (s study.Settings, err error) {
	s = study.Settings{Runs: int(f.runs), Budget: int64(f.budget), Seed: f.seed}
	if s.Target, err = solver.ParseTarget(f.target); err != nil {
		return s, err
	}
	if s.Engine, err = solver.ParseEngine(f.engine); err != nil {
		return s, err
	}
	for _, name := range f.algorithms {
		s.Algorithms = append(s.Algorithms, solver.Algorithm(name))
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
		return s, err
	}
	s.Families, s.Sizes, s.Density = f.families, f.sizes.list, f.density.value
	if !cmd.Flags().Changed("family") {
		s.Families = []string{"hub"}
		if !cmd.Flags().Changed("start") {
			s.Start = study.TrapStart()
		}
	}
	options, err := f.input.options(cmd)
	s.Alpha = options.Alpha
	return s, err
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
