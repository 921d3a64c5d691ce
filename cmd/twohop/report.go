package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/study"
)

type reportFlags struct {
	out, title, xLabel, yLabel, size string
	options                          study.ReportOptions
	json                             bool
}

func reportCommand() *cobra.Command {
	var f reportFlags
	cmd := &cobra.Command{
		Use:   "report DIR...",
		Short: "Merge the folders of a study, and write its report",
		Long: `Report merges the runs in the folders, drops duplicates, and says which runs are
missing. It writes the merged study and its report into --out, or else into the
first folder. Folders whose settings conflict are refused.

The flags from --plot on redraw the plots, for a paper. No run is made again, and
the next report draws them as usual. See docs/studies.md.`,
		Example: `  twohop study --sizes 8 --shard 1/2 --out one
  twohop study --sizes 8 --shard 2/2 --out two
  twohop report one two --out all --ioh all-ioh
  twohop report all --plot distribution --title '' --size 12x9cm --contenders ea,vertex --legend ea=edges`,
		Args: cobra.MinimumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return nil, cobra.ShellCompDirectiveFilterDirs
		},
		RunE: f.run,
	}
	flags, look := cmd.Flags(), &f.options.Look
	flags.SortFlags = false
	flags.StringVar(&f.out, "out", "", "`folder` of the merged study (default: the first)")
	flags.StringVar(&f.options.IOH, "ioh", "", "also export the runs in IOHprofiler's format, to this new `folder`")
	flags.BoolVar(&f.json, "json", false, "print the summary as JSON")
	flags.StringSliceVar(&look.Plots, "plot", nil, "`names` of the plots to change, such as time or cost-hub (default: all)")
	flags.StringVar(&f.title, "title", "", "`text` of the title, which may be empty")
	flags.StringVar(&f.xLabel, "x-label", "", "`text` of the x axis")
	flags.StringVar(&f.yLabel, "y-label", "", "`text` of the y axis")
	flags.StringVar(&f.size, "size", "", "`WIDTHxHEIGHT` in inches, or with cm, mm or pt after it (default 5x4)")
	flags.StringSliceVar(&look.Contenders, "contenders", nil, "`names` of the contenders to draw, in order, as the tables have them (default: all)")
	flags.StringArrayVar(&look.Legend, "legend", nil, "rename a contender in the legend, as `NAME=TEXT`; may be repeated")
	complete(cmd, "plot", "time", "distribution", "cost")
	for _, flag := range lookFlags {
		complete(cmd, flag)
	}
	cobra.CheckErr(errors.Join(cmd.MarkFlagDirname("out"), cmd.MarkFlagDirname("ioh")))
	return cmd
}

var lookFlags = []string{"title", "x-label", "y-label", "size", "contenders", "legend"}

func (f *reportFlags) run(cmd *cobra.Command, dirs []string) error {
	if given := cmd.Flags().Changed; given("out") && f.out == "" || given("ioh") && f.options.IOH == "" {
		return errors.New("--out and --ioh need the name of a folder")
	}
	if err := f.completeLook(cmd); err != nil {
		return err
	}
	out := cmp.Or(f.out, dirs[0])
	results, err := study.Report(out, dirs, f.options)
	if err != nil {
		return err
	}
	return printStudy(cmd, results, out, f.json)
}

func (f *reportFlags) completeLook(cmd *cobra.Command) (err error) {
	given, look := cmd.Flags().Changed, &f.options.Look
	if given("plot") && len(look.Plots) == 0 || given("contenders") && len(look.Contenders) == 0 {
		return errors.New("--plot and --contenders need at least one name")
	}
	ifGiven := func(flag string, text *string) *string {
		if given(flag) {
			return text
		}
		return nil
	}
	look.Title, look.XLabel, look.YLabel = ifGiven("title", &f.title), ifGiven("x-label", &f.xLabel), ifGiven("y-label", &f.yLabel)
	if !slices.ContainsFunc(lookFlags, given) {
		noEffect(cmd, "on how a plot looks without one of --"+strings.Join(lookFlags, ", --"), "plot")
	}
	for _, entry := range look.Legend {
		if given("contenders") && !slices.ContainsFunc(look.Contenders, func(name string) bool { return strings.HasPrefix(entry, name+"=") }) {
			note(cmd, fmt.Sprintf("--legend %q has no effect on the --contenders that are drawn", entry))
		}
	}
	if given("size") {
		look.Width, look.Height, err = parseSize(f.size)
	}
	return err
}

var (
	sizeSyntax = regexp.MustCompile(`^([0-9.]+)(in|cm|mm|pt)?[x×]([0-9.]+)(in|cm|mm|pt)?$`)
	perInch    = map[string]float64{"": 1, "in": 1, "cm": 2.54, "mm": 25.4, "pt": 72}
)

// parseSize returns inches. A unit at the end serves both numbers.
func parseSize(text string) (width, height float64, _ error) {
	if parts := sizeSyntax.FindStringSubmatch(text); parts != nil {
		width, _ = strconv.ParseFloat(parts[1], 64) // 0 if it is no number
		height, _ = strconv.ParseFloat(parts[3], 64)
		width, height = width/perInch[cmp.Or(parts[2], parts[4])], height/perInch[cmp.Or(parts[4], parts[2])]
	}
	if width == 0 || height == 0 {
		return 0, 0, fmt.Errorf("--size %q is not WIDTHxHEIGHT, such as 5x4 in inches or 12x9cm", text)
	}
	return width, height, nil
}

func printStudy(cmd *cobra.Command, results *study.Results, dir string, asJSON bool) error {
	write := results.Summary().WriteText
	if asJSON {
		write = results.Summary().WriteJSON
	}
	err := write(cmd.OutOrStdout())
	for _, text := range results.Notes() {
		note(cmd, text)
	}
	note(cmd, "the report is "+filepath.Join(dir, "report.html"))
	return err
}
