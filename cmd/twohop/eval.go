package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/cmd/twohop/internal/worked"
	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/problem"
)

func evalCommand() *cobra.Command {
	var input inputFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "eval FILE POINT",
		Short: "Work out the measures and the four fitness values of a point",
		Long: `Eval reads an instance and a point, and shows how each of the paper's four fitness
functions comes to its value. POINT lists any edges in the instance's names, or is
the output of solve; - is standard input. For the vertex EA the point stands for
the vertices that it joins to the root.`,
		Example: `  twohop generate hub --size 4 --out hub.txt
  printf 'r 1\n1 2\n2 3\n' | twohop eval hub.txt -`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := (guard.Files{Inputs: args, Outputs: []string{guard.Standard}}).Check(); err != nil {
				return err
			}
			in, err := input.instance(cmd, args[0])
			if err != nil {
				return err
			}
			file, err := loadPoint(cmd, args[1])
			if err != nil {
				return err
			}
			point, err := pointOn(cmd, file, in)
			if err != nil {
				return err
			}
			edges, _ := point.Edges()
			x, err := problem.NewEdgeSet(in.N(), edges...)
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			if x.Size() < len(edges) {
				note(cmd, fmt.Sprintf("the point repeats edges: it lists %d, and has %d", len(edges), x.Size()))
			}
			bar := newProgress(unknownTotal, "finding V_d, a smallest set cover")
			e, err := unlessInterrupted(cmd.Context(), func() (*worked.Report, error) { return worked.Evaluate(cmd.Context(), in, x) })
			bar.clear()
			if err != nil {
				return errInterrupted
			}
			if asJSON {
				return json.NewEncoder(cmd.OutOrStdout()).Encode(e)
			}
			_, err = io.WriteString(cmd.OutOrStdout(), e.Explain(in, x))
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	input.register(cmd)
	return cmd
}
