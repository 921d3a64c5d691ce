package settings

import (
	"bytes"
	"cmp"
	"encoding/binary"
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
	"github.com/twohop/twohop/study/internal/words"
)

// A Source is where the instances of a cell come from: a file, or a family at one
// size. It is part of the stored format.
type Source struct {
	// ID names the source in requests and journals.
	ID    string `json:"id"`
	Name  string `json:"name"`
	N     int    `json:"n"`
	Alpha int64  `json:"alpha"` // 0 for other weights than 1 and α
	Root  string `json:"root"`
	// Hops is 0 for the paper's two.
	Hops int `json:"hops,omitempty"`
	// Decimals gives the unit of the stored costs, 10^−Decimals.
	Decimals int `json:"decimals,omitempty"`
	// Literal lists the contenders that the fast engine could not serve here. They stay
	// with the literal one, so that their seeds keep their runs.
	Literal []Contender `json:"literal,omitempty"`

	// A family has these.
	Size    int      `json:"size,omitempty"`
	Density *float64 `json:"density,omitempty"`
	Random  bool     `json:"random,omitempty"`

	// A file has these: the path of its copy, and the digest of its graph.
	File  string `json:"file,omitempty"`
	Graph string `json:"graph,omitempty"`
}

func (s *Source) generate(instanceSeed uint64) (*problem.Instance, error) {
	f, err := family.Lookup(s.Name)
	if err != nil {
		return nil, err
	}
	return f.Generate(family.Params{Size: s.Size, Density: s.Density, Alpha: s.Alpha, Hops: s.Hops}, seed.Rand(instanceSeed))
}

func (s *Source) describe(in *problem.Instance) {
	s.N, s.Root, s.Hops, s.Decimals = in.N(), in.Name(problem.Root), in.Hops(), in.Decimals()
	if s.Hops == problem.DefaultHops {
		s.Hops = 0
	}
}

// Classic reports whether the instances are of the paper's problem.
func (s *Source) Classic() bool { return s.Alpha != 0 && s.Hops == 0 }

// HopLimit returns H.
func (s *Source) HopLimit() int { return cmp.Or(s.Hops, problem.DefaultHops) }

// Amount returns a stored cost in the unit of the instance's file.
func (s *Source) Amount(cost int64) problem.Amount {
	return problem.Amount{Units: cost, Decimals: s.Decimals}
}

// fileSource returns the text of the copy as well, and the instance as that text
// gives it, so that a run on the copy repeats a run of the study.
func fileSource(given File) (Source, *problem.Instance, []byte, error) {
	if given.Name == "" || given.Instance == nil {
		return Source{}, nil, nil, errors.New("it needs a name and a graph")
	}
	var text bytes.Buffer
	if err := format.Write(&text, given.Instance, format.EdgeList); err != nil {
		return Source{}, nil, nil, err
	}
	in, err := format.Read(bytes.NewReader(text.Bytes()), "its copy", format.Options{Format: format.EdgeList})
	if err != nil {
		return Source{}, nil, nil, err
	}
	return describeFile(words.Printable(given.Name), in), in, text.Bytes(), nil
}

// graphDigest goes by the weights and the hop limit, and not by names.
func graphDigest(in *problem.Instance) string {
	graph := fmt.Appendf(nil, "%d %d", in.N(), in.Alpha())
	for e := range in.CheapEdges() {
		graph = strconv.AppendInt(append(graph, ' '), int64(e.U), 10)
		graph = strconv.AppendInt(append(graph, '-'), int64(e.V), 10)
	}
	if !in.Classic() {
		graph = fmt.Appendf(graph, " hops %d decimals %d %t %s %v", in.Hops(), in.Decimals(), in.Forbids(), in.Metric(), in.Places())
	}
	if !in.TwoValued() && in.Places() == nil {
		for v := range in.N() + 1 {
			for u := range v {
				graph = binary.AppendVarint(graph, in.Weight(u, v))
			}
		}
	}
	return words.Digest(string(graph))
}

func describeFile(name string, in *problem.Instance) Source {
	s := Source{Name: name, Alpha: in.Alpha(), Graph: graphDigest(in)}
	s.describe(in)
	identity := []string{name, s.Graph}
	for v := range in.N() + 1 {
		identity = append(identity, in.Name(v))
	}
	s.ID = words.Digest(identity...)
	s.File = copyPath(name, s.ID)
	return s
}

// knownAs returns the source that a study already has for a file, or else s. A file's
// name has its folder only where another file needs that, so it may differ. And a
// pattern may have caught the study's own copy.
func (s Source) knownAs(known []Source, in *problem.Instance) (Source, error) {
	if slices.ContainsFunc(known, func(k Source) bool { return k.ID == s.ID }) {
		return s, nil
	}
	for _, k := range known {
		if k.Graph == s.Graph && describeFile(k.Name, in).ID == k.ID {
			return k, nil
		} else if path.Base(k.File) == path.Base(s.Name) {
			return s, fmt.Errorf("it is the study's own copy of %s; give the original", k.Name)
		}
	}
	return s, nil
}

// IsFile tells a file from a family.
func (s *Source) IsFile() bool { return s.File != "" }

func (s *Source) String() string {
	if s.IsFile() {
		return s.Name
	}
	return fmt.Sprintf("%s at size %d", s.Name, s.Size)
}

// Handle is what the command line calls the source.
func (s *Source) Handle() string {
	if s.IsFile() {
		return s.Name
	}
	return s.ID
}

// Label is the name as part of a file name, shared by no other name.
func (s *Source) Label() string {
	if s.IsFile() {
		return words.Slug(s.Name) + "-" + s.ID
	}
	return words.Slug(s.Name)
}

// compareSources orders by name, with "g#9" before "g#10", and then by size.
func compareSources(a, b Source) int {
	stem := func(name string) string { return strings.TrimRight(name, "0123456789") }
	return cmp.Or(
		strings.Compare(stem(a.Name), stem(b.Name)), cmp.Compare(len(a.Name), len(b.Name)),
		strings.Compare(a.Name, b.Name), cmp.Compare(a.Size, b.Size),
	)
}

// conflict says why two sources of one name cannot be in one study, if they cannot.
func (s *Source) conflict(other *Source) error {
	switch {
	case s.Hops != other.Hops:
		return differs("hop limit on "+s.Name, s.HopLimit(), other.HopLimit())
	case s.Alpha != other.Alpha && s.Alpha != 0 && other.Alpha != 0:
		return differs("alpha of "+s.Name, s.Alpha, other.Alpha)
	case s.File != other.File:
		return fmt.Errorf("instance %s is two different graphs; rename one", s.Name)
	case s.Size == other.Size && s.N != other.N:
		return differs("n of "+s.String(), s.N, other.N)
	case s.Density == nil && other.Density == nil || s.density() == other.density():
		return nil
	}
	return differs("density of "+s.Name, cmp.Or(s.DensityText(), "the default"), cmp.Or(other.DensityText(), "the default"))
}

func (s *Source) density() float64 {
	if s.Density != nil {
		return *s.Density
	}
	f, _ := family.Lookup(s.Name) // an unknown one has no density
	density, _ := f.DefaultDensity(s.Size)
	return density
}

// DensityText is empty for the default.
func (s *Source) DensityText() string {
	if s.Density == nil {
		return ""
	}
	return strconv.FormatFloat(*s.Density, 'g', -1, 64)
}
