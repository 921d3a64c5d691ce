package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/problem/format"
)

func convertCommand() *cobra.Command {
	var input inputFlags
	var to, out string
	cmd := &cobra.Command{
		Use:   "convert FILE --format F",
		Short: "Write an instance in another format",
		Long: `Convert reads an instance in any format and writes it in another. The result
is read back as the same instance with no flag: root, names, hops, weights and
coordinates are kept. graph6 has no place for names or α, and a note says so.
lp is a model for a MIP solver. See docs/formats.md.`,
		Example: `  twohop generate grid --size 4 --out grid.txt
  twohop convert grid.txt --format pace
  twohop convert grid.txt --format lp --out grid.lp`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if to == "" {
				return fmt.Errorf("convert needs --format; choose from %s", strings.Join(format.Writable(), ", "))
			}
			if err := (guard.Files{Inputs: args, Outputs: []string{cmp.Or(out, "-")}}).Check(); err != nil {
				return err
			}
			return withOutput(cmd, out, func(w io.Writer) error {
				return format.WriteAll(w, input.instances(cmd, args[0]), format.Format(to), func(text string) { note(cmd, text) })
			})
		},
	}
	cmd.Flags().StringVar(&to, "format", "", "`format` to write: "+strings.Join(format.Writable(), ", "))
	cmd.Flags().StringVarP(&out, "out", "o", "", "`file` to write, whole or not at all (default: standard output)")
	complete(cmd, "format", format.Writable()...)
	input.register(cmd)
	return cmd
}
