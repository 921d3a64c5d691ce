package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/twohop/twohop/study"
)

// studyFlags say how to carry a study out.
type studyFlags struct {
	settingsFlags
	shard, out   string
	withdraw     []string
	jobs         int
	timeout      time.Duration
	resume, json bool
}

func studyCommand() *cobra.Command {
	var f studyFlags
	cmd := &cobra.Command{
		Use:   "study --out DIR",
		Short: "Run algorithms many times, and report their run times",
		Long: `Study runs every algorithm on every instance, --runs times, on all cores. It prints
a summary, and writes runs.csv, report.html and the plots into DIR.

The instances are files, or families at several sizes. Given neither, it studies
the hub family from its trap start.

The same command resumes a study that was cut short. More runs, sizes, instances,
algorithms or mutations extend it, and so does a greater --budget; any other change
is refused. The exit status is 1 if it was interrupted, or if it lacks the code for
some runs. See docs/studies.md.`,
		Example: `  twohop study --sizes 8,16 --runs 10 --out first
  twohop study --family random,disk --sizes 8,16,32 --target feasible --runs 100 --out feasible
  twohop study --sizes 8,12 --algorithms ea --mutation standard,power-law --runs 10 --out mutations
  twohop generate queen --size 5 --out queen.txt
  twohop study --instance queen.txt --algorithms vertex --target optimum --shard 1/4 --out mine`,
		RunE: f.run,
	}
	f.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.out, "out", "", "`folder` of the study")
	flags.DurationVar(&f.timeout, "timeout", 0, "most `time` for one run of an --external program (default: no limit)")
	flags.IntVar(&f.jobs, "jobs", 0, "`number` of runs at a time (default: one for each core)")
	flags.StringVar(&f.shard, "shard", "1/1", "make only part `K/N` of the runs, counting from 1")
	flags.BoolVar(&f.resume, "resume", false, "finish the study in the folder, with the settings that it records")
	flags.StringArrayVar(&f.withdraw, "withdraw", nil, "resume without `NAME`: FAMILY/SIZE, a family, a file or a contender; may be repeated")
	flags.BoolVar(&f.json, "json", false, "print the summary as JSON")
	for _, flag := range []string{"jobs", "shard", "timeout", "withdraw"} {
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
	contenders, err := f.contenders()
	if err != nil {
		return err
	}
	defer roomyHeap()()
	var bar progress
	options := study.Options{
		Jobs: f.jobs, Shard: shard, Timeout: f.timeout, Stderr: cmd.ErrOrStderr(),
		Inputs: slices.Concat(f.files, args, []string{startFile(f.start)}),
		Note:   func(text string) { note(cmd, text) },
		Progress: func(done, total int64) {
			if done == 0 && total > 0 {
				bar = newProgress(total, "runs")
			}
			bar.set(done)
		},
	}
	var results *study.Results
	if f.resumes() {
		change := study.Amendment{Withdraw: f.withdraw, Contenders: contenders}
		if cmd.Flags().Changed("budget") {
			change.Budget = int64(f.budget)
		}
		results, err = study.Amend(cmd.Context(), f.out, change, options)
	} else {
		var settings study.Settings
		if settings, err = f.settings(cmd, append(f.files, args...)); err == nil {
			settings.Contenders = contenders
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
	switch {
	case errors.Is(err, study.ErrInterrupted):
		return failure{fmt.Errorf("%w; the same command resumes the study", err)}
	case errors.Is(err, study.ErrNoCode):
		return failure{err}
	}
	return err
}

func (f *studyFlags) resumes() bool { return f.resume || len(f.withdraw) > 0 }

// check refuses or notes the flags that would otherwise be ignored.
func (f *studyFlags) check(cmd *cobra.Command, args []string) (err error) {
	switch given := cmd.Flags().Changed; {
	case f.out == "":
		return errors.New("--out must name the folder of the study")
	case len(args) > 0 && len(f.files) == 0:
		return fmt.Errorf("unexpected argument %q; files follow --instance, and lists take commas", args[0])
	case given("jobs") && f.jobs < 1:
		return fmt.Errorf("--jobs is %d; it must be at least 1", f.jobs)
	case given("timeout") && f.timeout <= 0:
		return errors.New("--timeout must be longer than 0s")
	case f.budget == 0:
		return errors.New("the budget is 0; it must be at least 1")
	case given("mutation") && len(f.mutations) == 0:
		return errors.New("--mutation needs the name of a mutation")
	case len(f.externals) == 0:
		noEffect(cmd, "without --external", "timeout")
	}
	if slices.Equal(f.algorithms, []string{"none"}) || len(f.algorithms) == 0 {
		f.algorithms = nil
		noEffect(cmd, "on a program of yours", "mutation", "engine")
	}
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		among := func(names ...string) bool { return slices.Contains(names, flag.Name) }
		switch {
		case f.resumes() && !among("resume", "withdraw", "out", "jobs", "shard", "json", "budget", "external", "timeout"):
			err = fmt.Errorf("--resume and --withdraw take the settings from the folder; drop --%s", flag.Name)
		case len(f.files) > 0 && among("family", "sizes", "density"):
			err = fmt.Errorf("--%s does not go with --instance", flag.Name)
		case len(f.files) == 0 && among(fileFlags...):
			err = fmt.Errorf("--%s needs --instance", flag.Name)
		}
	})
	return err
}
