package settings

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
)

// maxListedFiles is how many files a command names, if a pattern would do as well.
const maxListedFiles = 4

// Commands returns the command lines that, run in the study's folder, make the same
// runs in a new one.
func (s *Study) Commands() (lines []string) {
	for _, r := range s.Requests {
		var files, families, sizes []string
		var options string
		for _, source := range s.Sources {
			switch {
			case !r.has(source.ID):
			case source.IsFile():
				files = append(files, shell.Word(source.File))
			default:
				if !slices.Contains(families, shell.Word(source.Name)) {
					families = append(families, shell.Word(source.Name))
				}
				if len(families) == 1 { // every family of a request has the same sizes
					sizes = append(sizes, strconv.Itoa(source.Size))
				}
				options = max(options, source.familyOptions()) // the one with the density, if any
			}
		}
		if len(files) > maxListedFiles && len(files) == len(s.copies()) {
			files = []string{folder.Inputs + "/*.txt"}
		}
		instances := "--instance " + strings.Join(files, " ")
		if len(files) == 0 {
			instances = "--family " + strings.Join(families, ",") + " --sizes " + strings.Join(sizes, ",") + options
		}
		line := "twohop study " + instances + " --algorithms " + words.Joined(r.Contenders, func(c Contender) string { return string(c) }, ",") + " --runs " + strconv.Itoa(r.Runs)
		for _, each := range s.list() {
			if each.name == "budget" {
				each.value = words.Exactly(s.Budget)
			}
			line += " --" + each.name + " " + shell.Word(each.value)
		}
		lines = append(lines, line+" --out again")
	}
	return lines
}

func (s *Source) familyOptions() (options string) {
	if s.Alpha != problem.DefaultAlpha {
		options += " --alpha " + fmt.Sprint(s.Alpha)
	}
	if s.Density != nil {
		options += " --density " + s.DensityText()
	}
	return options
}
