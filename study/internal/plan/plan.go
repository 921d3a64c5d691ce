// Package plan turns the settings of a study into jobs: the runs that it lacks,
// dealt to shards, each with its instance, its start and its seed.
package plan

import (
	"strconv"

	"github.com/twohop/twohop/study/internal/settings"
)

// MaxRuns is the greatest number of a run.
const MaxRuns = settings.MaxRuns

// A Plan lists the cells of a study, by source and then by contender.
type Plan struct {
	*settings.Study
	Cells    []*Cell
	bySource map[*settings.Source][]*Cell
}

// A Cell is the runs of one contender on one source.
type Cell struct {
	Source    *settings.Source
	Contender settings.Contender
	Wanted    int
}

// New returns the plan of everything that the study was asked for.
func New(s *settings.Study) *Plan {
	p, contenders := &Plan{Study: s, bySource: map[*settings.Source][]*Cell{}}, s.Contenders()
	for i := range s.Sources {
		source := &s.Sources[i]
		for _, c := range contenders {
			if wanted := settings.RunsWanted(s.Requests, source, c); wanted > 0 {
				p.bySource[source] = append(p.bySource[source], &Cell{source, c, wanted})
			}
		}
		p.Cells = append(p.Cells, p.bySource[source]...)
	}
	return p
}

// RunSeed returns the seed of a run.
func (p *Plan) RunSeed(c *Cell, run int) uint64 {
	return p.SeedOf("run", c.Source, string(c.Contender), strconv.Itoa(run))
}
