package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/props"
)

// beyondPaper selects the claims that have no place in the paper.
const beyondPaper = "beyond"

// A paperPlace is a numbered part of the paper, such as Theorem 5.1.
type paperPlace struct{ kind, number string }

var placeSyntax = regexp.MustCompile(`(Section|Theorem|Lemma)s? (\d)(\.\d)?(?: (?:to|and) \d\.(\d))?`)

// placesOf reads [props.Claim.Place]. The first is where the claim is made, and the others
// rest on it.
func placesOf(claim props.Claim) (places []paperPlace) {
	for _, match := range placeSyntax.FindAllStringSubmatch(claim.Place, -1) {
		places = append(places, paperPlace{match[1], match[2] + match[3]})
		for part := 1; match[4] != "" && part <= int(match[4][0]-'0'); part++ {
			if number := fmt.Sprintf("%s.%d", match[2], part); number > match[2]+match[3] {
				places = append(places, paperPlace{match[1], number})
			}
		}
	}
	return places
}

// otherNames are the paper's names that no place spells out, each with what it selects.
var otherNames = []struct{ name, selects string }{
	{"observation", "two-approximation"},
	{"section-4.1", "theorem-4.2"},
	{"section-4.2", "theorem-4.3 theorem-4.4 theorem-4.5"},
	{"operation-1", "operations-improve"},
	{"operation-2", "operations-improve"},
	{"operation-3", "operations-improve"},
	{"operation-4", "operations-improve"},
	{"operation-5", "operations-improve"},
}

// namesOf returns the names that select a claim: its id, and then the paper's.
func namesOf(claim props.Claim) []string {
	names := []string{claim.ID}
	if claim.Place == "" {
		names = append(names, beyondPaper)
	}
	for _, place := range placesOf(claim) {
		names = append(names, strings.ToLower(place.kind)+"-"+place.number, "section-"+place.number[:1])
	}
	for _, other := range otherNames {
		if slices.ContainsFunc(strings.Fields(other.selects), func(name string) bool { return slices.Contains(names, name) }) {
			names = append(names, other.name)
		}
	}
	return names
}

// selectors returns every name that selects a claim, once.
func selectors(claims []props.Claim) (names []string) {
	for _, claim := range claims {
		names = append(names, namesOf(claim)...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// chooseClaims returns what the names select, in their order. An id selects its claim alone.
func chooseClaims(claims []props.Claim, names []string) (chosen []props.Claim, _ error) {
	for _, name := range names {
		selected := slices.DeleteFunc(slices.Clone(claims), func(c props.Claim) bool { return !slices.Contains(namesOf(c), strings.ToLower(name)) })
		switch {
		case name == "section-1" || name == "section-7":
			return nil, fmt.Errorf("%s makes no claim to check; %q selects those on the conclusion's other hops and weights", name, beyondPaper)
		case len(selected) == 0:
			return nil, fmt.Errorf("unknown claim %q; twohop verify --list names them all%s", name, suggest.Hint(name, selectors(claims)))
		}
		for _, claim := range selected {
			if !slices.ContainsFunc(chosen, func(c props.Claim) bool { return c.ID == claim.ID }) {
				chosen = append(chosen, claim)
			}
		}
	}
	return chosen, nil
}
