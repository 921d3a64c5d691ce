package study

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"

	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/solver"
)

// formatVersion rises when an older release would misread the folder. Every
// release reads every earlier format.
const formatVersion = 1

// A manifest is study.json: what the study is. The journals say what has run.
type manifest struct {
	Format int `json:"format"`
	// Version is that of the program that began the study.
	Version   string    `json:"version"`
	Settings  fixed     `json:"settings"`
	Instances []subject `json:"instances"`
	// Requests lists what was asked for. The study is their union.
	Requests []request `json:"requests"`
}

// fixed holds the settings that all runs of a study share.
type fixed struct {
	Target    string        `json:"target"`
	Start     string        `json:"start"`
	StartFile string        `json:"start_file,omitempty"`
	Budget    int64         `json:"budget"`
	Engine    solver.Engine `json:"engine"`
	Seed      uint64        `json:"seed,string"` // a JSON number loses digits in most readers
}

// A request asks for runs 1 to Runs of each algorithm on each instance.
type request struct {
	Instances  []string           `json:"instances"` // sorted IDs
	Algorithms []solver.Algorithm `json:"algorithms"`
	Runs       int                `json:"runs"`
}

func newManifest(settings fixed) *manifest {
	return &manifest{Format: formatVersion, Version: version.String(), Settings: settings}
}

func parseManifest(text []byte) (*manifest, error) {
	var head struct{ Format int }
	if err := json.Unmarshal(text, &head); err != nil {
		return nil, err
	}
	if head.Format > formatVersion {
		return nil, fmt.Errorf("it has format %d, and this twohop reads formats up to %d; use a newer one", head.Format, formatVersion)
	}
	m := new(manifest)
	if err := json.Unmarshal(text, m); err != nil {
		return nil, err
	}
	return m, cmp.Or(m.validate(), m.tidy())
}

// validate distrusts a folder that came from elsewhere.
func (m *manifest) validate() error {
	if m.Format < 1 || len(m.Requests) == 0 || m.Settings.Budget < 1 {
		return errors.New("it lacks the format, the budget or the requests")
	}
	_, badTarget := solver.ParseTarget(m.Settings.Target)
	_, badEngine := solver.ParseEngine(string(m.Settings.Engine))
	if err := cmp.Or(badTarget, badEngine); err != nil {
		return err
	}
	if s := m.Settings; !isCopy(s.StartFile) || s.StartFile == "" && s.Start != uniformStart && s.Start != trapStart {
		return fmt.Errorf("start %q is malformed", s.Start)
	}
	known := map[string]bool{}
	for _, s := range m.Instances {
		if !isCopy(s.File) || s.N < 0 || s.Name != printable(s.Name) || s.isFile() && s.ID != slug(s.ID) || known[s.ID] {
			return fmt.Errorf("instance %q is malformed", s.ID)
		}
		known[s.ID] = true
	}
	for i, r := range m.Requests {
		if r.Runs < 1 || r.Runs > maxRuns || len(r.Algorithms) == 0 || len(r.Instances) == 0 ||
			!slices.Equal(r.Algorithms, inPaperOrder(r.Algorithms)) || !slices.IsSorted(r.Instances) ||
			slices.ContainsFunc(r.Instances, func(id string) bool { return !known[id] }) {
			return fmt.Errorf("request %d is malformed", i+1)
		}
	}
	return nil
}

// isCopy reports whether a path is empty or names a file among the inputs.
func isCopy(file string) bool {
	_, err := filepath.Localize(file)
	return file == "" || err == nil && path.Dir(file) == inputsDir
}

// absorb adds another study's instances and requests. If the two conflict, the
// error names the setting, and m must not be used again.
func (m *manifest) absorb(other *manifest) error {
	a, b := m.Settings, other.Settings
	err := cmp.Or(
		differs("target", a.Target, b.Target), differs("start", a.startText(), b.startText()),
		differs("budget", a.Budget, b.Budget), differs("engine", a.Engine, b.Engine), differs("seed", a.Seed, b.Seed),
	)
	if err != nil {
		return err
	}
	m.Instances = append(m.Instances, other.Instances...)
	for _, r := range other.Requests {
		if !slices.ContainsFunc(m.Requests, func(old request) bool { return old.covers(r) }) {
			m.Requests = append(slices.DeleteFunc(m.Requests, r.covers), r)
		}
	}
	return m.tidy()
}

func differs[T comparable](setting string, have, got T) error {
	if have == got {
		return nil
	}
	return fmt.Errorf("its %s is %v, not %v", setting, have, got)
}

// tidy sorts the instances and drops those listed twice.
func (m *manifest) tidy() error {
	slices.SortStableFunc(m.Instances, compareSubjects)
	for i := 1; i < len(m.Instances); i++ {
		if a, b := &m.Instances[i-1], &m.Instances[i]; a.Name == b.Name {
			if err := a.conflict(b); err != nil {
				return err
			}
		}
	}
	m.Instances = slices.CompactFunc(m.Instances, func(a, b subject) bool { return a.ID == b.ID })
	return nil
}

// copies lists the files in the folder that the runs are made from.
func (m *manifest) copies() []string {
	files := []string{m.Settings.StartFile}
	for _, s := range m.Instances {
		files = append(files, s.File)
	}
	return slices.DeleteFunc(files, func(file string) bool { return file == "" })
}

// startText identifies the start. A file counts by its content, not its name.
func (f *fixed) startText() string { return cmp.Or(f.StartFile, f.Start) }

// fingerprint ties a journal to the settings that it was written under.
func (f *fixed) fingerprint() string {
	return digest(f.Target, f.startText(), fmt.Sprint(f.Budget), string(f.Engine), fmt.Sprint(f.Seed))
}

func (f *fixed) target() solver.Target {
	target, _ := solver.ParseTarget(f.Target) // checked when the manifest was made or read
	return target
}

func (r request) has(s *subject) bool {
	_, found := slices.BinarySearch(r.Instances, s.ID)
	return found
}

func (r request) covers(other request) bool {
	return r.Runs >= other.Runs &&
		!slices.ContainsFunc(other.Algorithms, func(a solver.Algorithm) bool { return !slices.Contains(r.Algorithms, a) }) &&
		!slices.ContainsFunc(other.Instances, func(id string) bool { return !r.has(&subject{ID: id}) })
}

// runsWanted returns how many runs of a on s the requests ask for.
func runsWanted(requests []request, s *subject, a solver.Algorithm) int {
	runs := 0
	for _, r := range requests {
		if r.has(s) && slices.Contains(r.Algorithms, a) {
			runs = max(runs, r.Runs)
		}
	}
	return runs
}
