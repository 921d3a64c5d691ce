package settings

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
	"github.com/twohop/twohop/study/internal/words"
)

// A Source is where the instances of a cell come from: a file, or a family at one
// size. It is part of the stored format.
type Source struct {
	// ID names the source in requests and journals.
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

func (s *Source) generate(instanceSeed uint64) (*problem.Instance, error) {
	f, err := family.Lookup(s.Name)
	if err != nil {
		return nil, err
	}
	return f.Generate(family.Params{Size: s.Size, Density: s.Density, Alpha: s.Alpha}, seed.Rand(instanceSeed))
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

func describeFile(name string, in *problem.Instance) Source {
	graph := fmt.Appendf(nil, "%d %d", in.N(), in.Alpha())
	for e := range in.CheapEdges() {
		graph = strconv.AppendInt(append(graph, ' '), int64(e.U), 10)
		graph = strconv.AppendInt(append(graph, '-'), int64(e.V), 10)
	}
	s := Source{Name: name, N: in.N(), Alpha: in.Alpha(), Root: in.Name(problem.Root), Graph: digest(string(graph))}
	identity := []string{name, s.Graph}
	for v := range in.N() + 1 {
		identity = append(identity, in.Name(v))
	}
	s.ID = digest(identity...)
	s.File = copyPath(name, s.ID)
	return s
}

// knownAs returns the source that a study already has for a file, or else s. A
// file's name has its folder only where another file needs that, so it may differ.
func (s Source) knownAs(known []Source, in *problem.Instance) Source {
	if slices.ContainsFunc(known, func(k Source) bool { return k.ID == s.ID }) {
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

// IsFile tells a file from a family.
func (s *Source) IsFile() bool { return s.File != "" }

func (s *Source) String() string {
	if s.IsFile() {
		return s.Name
	}
	return fmt.Sprintf("%s at size %d", s.Name, s.Size)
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
	density := func(s *Source) string { return cmp.Or(s.DensityText(), "the default") }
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

// DensityText is empty for the default.
func (s *Source) DensityText() string {
	if s.Density == nil {
		return ""
	}
	return strconv.FormatFloat(*s.Density, 'g', -1, 64)
}
