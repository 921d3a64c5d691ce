package main

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
)

// A count is a flag's whole number, which may be written as 1e9 or 2.5e6.
type count int64

// The short exponent keeps 1e999999999 from being multiplied out.
var countSyntax = regexp.MustCompile(`^[0-9]+(\.[0-9]+)?([eE]\+?[0-9]{1,2})?$`)

func parseCount(text string) (int64, error) {
	if countSyntax.MatchString(text) {
		if r, ok := new(big.Rat).SetString(text); ok && r.IsInt() {
			if !r.Num().IsInt64() {
				return 0, fmt.Errorf("the greatest count is %d", int64(math.MaxInt64))
			}
			return r.Num().Int64(), nil
		}
	}
	return 0, errors.New("want a whole number that is not negative, such as 5000 or 1e9")
}

func (c *count) Set(text string) error {
	n, err := parseCount(text)
	*c = count(n)
	return err
}

func (c *count) String() string { return strconv.FormatInt(int64(*c), 10) }
func (c *count) Type() string   { return "count" }

// counts is a flag's list of counts, with commas between them. The first use of the
// flag replaces the default, and later ones add to it.
type counts struct {
	list  []int
	given bool
}

func (c *counts) Set(text string) error {
	if !c.given {
		*c = counts{given: true}
	}
	for word := range strings.SplitSeq(text, ",") {
		n, err := parseCount(strings.TrimSpace(word))
		if err != nil {
			return err
		}
		c.list = append(c.list, int(n))
	}
	return nil
}

func (c *counts) String() string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(c.list), "[]"), " ", ",")
}
func (c *counts) Type() string { return "counts" }

func seedFlag(cmd *cobra.Command, value *uint64) {
	cmd.Flags().Uint64Var(value, "seed", seed.Default, "seed of the random source")
}

func mutationFlag(cmd *cobra.Command, value *solver.Mutation) {
	cmd.Flags().TextVar(value, "mutation", solver.Mutation{}, "`name` of the mutation, perhaps with a parameter as in standard:2: "+strings.Join(solver.MutationNames(), ", "))
	complete(cmd, "mutation", solver.MutationNames()...)
}

func algorithmNames() (names []string) {
	for _, a := range solver.Algorithms() {
		names = append(names, string(a))
	}
	return names
}

// commonChoices complete the flags that mean the same in every command.
var commonChoices = map[string][]string{
	"target": {"feasible", "optimum", "3/2"},
	"engine": {string(solver.Fast), string(solver.Literal)},
}

// complete offers the choices for a flag to the shell.
func complete(cmd *cobra.Command, flag string, choices ...string) {
	// This fails only for a flag that does not exist, which every test would hit.
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}

// noEffect notes each of the flags that was given, as in "--seed has no effect on
// algorithm exact", where the reason is "on algorithm exact".
func noEffect(cmd *cobra.Command, reason string, flags ...string) {
	for _, flag := range flags {
		if cmd.Flags().Changed(flag) {
			note(cmd, fmt.Sprintf("--%s has no effect %s", flag, reason))
		}
	}
}

// literalNote says why a run is slower than the user may expect.
func literalNote(reason string) string { return "the literal engine runs: " + reason }
