package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/problem/format"
)

type generateFlags struct {
	size, alpha, hops count
	density           float64
	seed              uint64
	format, out       string
}

func generateCommand() *cobra.Command {
	flags := generateFlags{alpha: problem.DefaultAlpha, hops: problem.DefaultHops}
	var families strings.Builder
	for _, f := range family.All() {
		fmt.Fprintf(&families, "\n  %-16s %s", f.Name, f.Summary)
	}
	cmd := &cobra.Command{
		Use:   "generate FAMILY --size N",
		Short: "Write a random, hard or classic instance",
		Long: `Generate writes an instance of a family. The other commands read it back as the
same instance, root included, with no flag. See docs/families.md.

Families:` + families.String(),
		Example: `  twohop generate queen --size 8 | twohop solve -
  twohop generate random --size 200 --density 0.05 --seed 7 --out random.txt`,
		ValidArgs: family.Names(),
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("generate needs one family; choose from %s", strings.Join(family.Names(), ", "))
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error { return flags.generate(cmd, args[0]) },
	}
	cmd.Flags().Var(&flags.size, "size", "n; a board's side; a hypercube's dimension")
	cmd.Flags().Float64Var(&flags.density, "density", 0, "`probability` that an edge is cheap, in random and disk")
	cmd.Flags().Var(&flags.alpha, "alpha", "weight of a heavy edge")
	cmd.Flags().Var(&flags.hops, "hops", "most edges between a vertex and the root")
	seedFlag(cmd, &flags.seed)
	cmd.Flags().StringVar(&flags.format, "format", string(format.EdgeList), "`format` to write: "+strings.Join(format.Writable(), ", "))
	cmd.Flags().StringVarP(&flags.out, "out", "o", "", "`file` to write, whole or not at all (default: standard output)")
	complete(cmd, "format", format.Writable()...)
	for _, number := range []string{"size", "density", "alpha", "hops", "seed"} {
		complete(cmd, number)
	}
	return cmd
}

func (flags generateFlags) generate(cmd *cobra.Command, name string) error {
	f, err := family.Lookup(name)
	switch {
	case err != nil:
		return err
	case !cmd.Flags().Changed("size"):
		return errors.New("generate needs --size")
	case flags.alpha == 0: // which Params would take for the default
		return fmt.Errorf("the heavy weight is 0; it must be between 2 and %d", problem.MaxAlpha)
	case flags.hops == 0: // likewise
		return errors.New("the hop limit is 0; it must be at least 1")
	case !slices.Contains(format.Writable(), flags.format):
		return fmt.Errorf("cannot write format %q; choose from %s%s", flags.format, strings.Join(format.Writable(), ", "), suggest.Hint(flags.format, format.Writable()))
	}
	if err := (guard.Files{Outputs: []string{flags.out}}).Check(); err != nil {
		return err
	}
	params := family.Params{Size: int(flags.size), Alpha: int64(flags.alpha), Hops: int(flags.hops)}
	if f.Weighted {
		params.Alpha = 0
		noEffect(cmd, "on family "+name+", which has weights of its own", "alpha")
	}
	if cmd.Flags().Changed("density") {
		params.Density = &flags.density
	}
	in, err := unlessInterrupted(cmd.Context(), func() (*problem.Instance, error) { return f.Generate(params, seed.Rand(flags.seed)) })
	if err != nil {
		return err
	}
	switch chosen := cmd.Flags().Changed("seed"); {
	case f.Random && !chosen:
		note(cmd, fmt.Sprintf("seed %d; --seed gives another instance", flags.seed))
	case !f.Random && chosen:
		note(cmd, fmt.Sprintf("family %s is not random, so --seed changes nothing", name))
	}

	return withOutput(cmd, flags.out, func(w io.Writer) error {
		one := func(yield func(*problem.Instance, error) bool) { yield(in, nil) }
		return format.WriteAll(w, one, format.Format(flags.format), func(text string) { note(cmd, text) })
	})
}
