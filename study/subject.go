package study

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
)

// A subject is what the algorithms run on: a file's instance, or a family at one
// size. It is part of the stored format.
type subject struct {
	// ID names the subject in requests and journals.
	ID    string `json:"id"`
	Name  string `json:"name"`
	N     int    `json:"n"`
	Alpha int64  `json:"alpha"`
	Root  string `json:"root"`

	// A family has these.
	Size    int      `json:"size,omitempty"`
	Density *float64 `json:"density,omitempty"`
	Random  bool     `json:"random,omitempty"`

	// A file has these: the path of its copy, and the digest of its graph.
	File  string `json:"file,omitempty"`
	Graph string `json:"graph,omitempty"`
}

func familySubject(f family.Family, p family.Params) (subject, *problem.Instance, error) {
	in, err := f.Generate(p, seed.Rand(seed.Default))
	if err != nil {
		return subject{}, nil, err
	}
	return subject{
		ID: f.Name + "/" + strconv.Itoa(p.Size), Name: f.Name, N: in.N(), Alpha: in.Alpha(), Root: in.Name(problem.Root),
		Size: p.Size, Density: p.Density, Random: f.Random,
	}, in, nil
}

// fileSubject returns the text of the copy as well, and the instance as that text
// gives it, so that a run on the copy repeats a run of the study.
func fileSubject(given Instance) (subject, *problem.Instance, []byte, error) {
	if given.Name == "" || given.Instance == nil {
		return subject{}, nil, nil, errors.New("it needs a name and a graph")
	}
	var text bytes.Buffer
	if err := format.Write(&text, given.Instance, format.EdgeList); err != nil {
		return subject{}, nil, nil, err
	}
	in, err := format.Read(bytes.NewReader(text.Bytes()), "its copy", format.Options{Format: format.EdgeList})
	if err != nil {
		return subject{}, nil, nil, err
	}
	return describeFile(printable(given.Name), in), in, text.Bytes(), nil
}

func describeFile(name string, in *problem.Instance) subject {
	graph := fmt.Appendf(nil, "%d %d", in.N(), in.Alpha())
	for e := range in.CheapEdges() {
		graph = strconv.AppendInt(append(graph, ' '), int64(e.U), 10)
		graph = strconv.AppendInt(append(graph, '-'), int64(e.V), 10)
	}
	s := subject{Name: name, N: in.N(), Alpha: in.Alpha(), Root: in.Name(problem.Root), Graph: digest(string(graph))}
	identity := []string{name, s.Graph}
	for v := range in.N() + 1 {
		identity = append(identity, in.Name(v))
	}
	s.ID = digest(identity...)
	s.File = copyPath(name, s.ID)
	return s
}

// knownAs returns the subject that a study already has for a file, or else s. A
// file's name has its folder only where another file needs that, so it may differ.
func (s subject) knownAs(known []subject, in *problem.Instance) subject {
	if slices.ContainsFunc(known, func(k subject) bool { return k.ID == s.ID }) {
		return s
	}
	for _, k := range known {
		if path.Base(k.Name) == path.Base(s.Name) && describeFile(k.Name, in).ID == k.ID {
			return k
		}
	}
	return s
}

// digest identifies a list of texts by 16 hexadecimal digits.
func digest(parts ...string) string {
	sum := sha256.New()
	for _, part := range parts {
		sum.Write([]byte(strconv.Itoa(len(part)) + ":"))
		sum.Write([]byte(part))
	}
	return hex.EncodeToString(sum.Sum(nil)[:8])
}

func (s *subject) isFile() bool { return s.File != "" }

func (s *subject) String() string {
	if s.isFile() {
		return s.Name
	}
	return fmt.Sprintf("%s at size %d", s.Name, s.Size)
}

// seedLabel leaves a file's name out, so that renaming it changes no run.
func (s *subject) seedLabel() string { return cmp.Or(s.Graph, s.ID) }

// compareSubjects orders by name, with "g#9" before "g#10", and then by size.
func compareSubjects(a, b subject) int {
	stem := func(name string) string { return strings.TrimRight(name, "0123456789") }
	return cmp.Or(
		strings.Compare(stem(a.Name), stem(b.Name)), cmp.Compare(len(a.Name), len(b.Name)),
		strings.Compare(a.Name, b.Name), cmp.Compare(a.Size, b.Size),
	)
}

// conflict says why two subjects of one name cannot be in one study, if they cannot.
func (s *subject) conflict(other *subject) error {
	density := func(s *subject) string { return cmp.Or(s.densityText(), "the default") }
	switch {
	case s.Alpha != other.Alpha:
		return differs("alpha of "+s.Name, s.Alpha, other.Alpha)
	case s.File != other.File:
		return fmt.Errorf("instance %s is two different graphs; rename one", s.Name)
	case s.Size == other.Size && s.N != other.N:
		return differs("n of "+s.String(), s.N, other.N)
	}
	return differs("density of "+s.Name, density(s), density(other))
}

func (s *subject) densityText() string {
	if s.Density == nil {
		return ""
	}
	return strconv.FormatFloat(*s.Density, 'g', -1, 64)
}

// runSeed and instanceSeed are part of the stored format.
func (f *fixed) runSeed(s *subject, a solver.Algorithm, run int) uint64 {
	return seed.Derive(f.Seed, "run", s.seedLabel(), string(a), strconv.Itoa(run))
}

func (f *fixed) instanceSeed(s *subject, run int) uint64 {
	return seed.Derive(f.Seed, "instance", s.seedLabel(), strconv.Itoa(run))
}

// start returns the first point on an instance of s. The listing is the content
// of the start file, if there is one.
func (f *fixed) start(s subject, in *problem.Instance, listing []byte) (solver.Start, error) {
	switch {
	case f.StartFile != "":
		edges, err := format.ReadEdges(bytes.NewReader(listing), f.Start, in)
		return solver.StartAt(edges), err
	case f.Start == uniformStart:
		return solver.Start{}, nil
	case s.isFile():
		trap, ok := family.TrapOf(in)
		if !ok {
			return solver.Start{}, errors.New("it is not the instance of a family with a trap start")
		}
		return solver.StartAt(trap.Edges()), nil
	}
	own, err := family.Lookup(s.Name)
	if err != nil {
		return solver.Start{}, err
	}
	trap, err := own.Trap(in.N())
	if err != nil {
		return solver.Start{}, err
	}
	return solver.StartAt(trap.Edges()), nil
}
