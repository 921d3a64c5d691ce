package study_test

import (
	"go/build"
	"path"
	"slices"
	"strings"
	"testing"
)

func TestEachStageKnowsOnlyTheOneBeforeIt(t *testing.T) {
	stages := []string{"settings", "plan", "rows", "summary", "report"}
	for i, stage := range stages {
		var known []string
		for _, imported := range must(build.ImportDir("internal/"+stage, 0))(t).Imports {
			if name := path.Base(imported); slices.Contains(stages, name) {
				known = append(known, name)
			}
		}
		same(t, stage+" imports", strings.Join(stages[max(i-1, 0):i], " "), strings.Join(known, " "))
	}
}
