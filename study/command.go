package study

import (
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// maxListedFiles is how many files a command names, if a pattern would do as well.
const maxListedFiles = 4

// commands returns the command lines that, run in the study's folder, make the same
// runs in a new one.
func (m *manifest) commands() (lines []string) {
	for _, r := range m.Requests {
		var files, families, sizes []string
		var options string
		for _, s := range m.Instances {
			switch {
			case !r.has(&s):
			case s.isFile():
				files = append(files, shell.Word(s.File))
			default:
				if !slices.Contains(families, shell.Word(s.Name)) {
					families = append(families, shell.Word(s.Name))
				}
				if len(families) == 1 { // every family of a request has the same sizes
					sizes = append(sizes, strconv.Itoa(s.Size))
				}
				options = max(options, s.familyOptions()) // the one with the density, if any
			}
		}
		if len(files) > maxListedFiles && len(files) == len(m.copies()) {
			files = []string{inputsDir + "/*.txt"}
		}
		instances := "--instance " + strings.Join(files, " ")
		if len(files) == 0 {
			instances = "--family " + strings.Join(families, ",") + " --sizes " + strings.Join(sizes, ",") + options
		}
		f := &m.Settings
		lines = append(lines, strings.Join([]string{
			"twohop study", instances, "--algorithms", joined(r.Algorithms, func(a solver.Algorithm) string { return string(a) }, ","),
			"--runs", strconv.Itoa(r.Runs), "--target", f.Target, "--start", shell.Word(f.startText()), "--budget", exactly(f.Budget),
			"--engine", string(f.Engine), "--seed", strconv.FormatUint(f.Seed, 10), "--out again",
		}, " "))
	}
	return lines
}

func (s *subject) familyOptions() (options string) {
	if s.Alpha != problem.DefaultAlpha {
		options += " --alpha " + decimal(s.Alpha)
	}
	if s.Density != nil {
		options += " --density " + s.densityText()
	}
	return options
}
