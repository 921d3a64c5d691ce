package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/judge/treecheck"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

func checkCommand() *cobra.Command {
	var input inputFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "check FILE TREE",
		Short: "Check that a tree is a 2-hop spanning tree of an instance",
		Long: `Check reads an instance and a tree, which is the output of solve or an edge list
in the instance's names. It prints the tree's cost, or names the first violation
and exits 1. A cost or a weight that the tree's file states must be right.

Give it the same --root, --new-root and --alpha as solve. It shares no code with
the solvers, and does not say whether the tree is optimal.`,
		Example: `  twohop generate hub --size 8 --out hub.txt
  twohop solve hub.txt --json | twohop check hub.txt -`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "-" && args[1] == "-" {
				return errors.New("only one of FILE and TREE can be standard input")
			}
			in, err := input.instance(cmd, args[0])
			if err != nil {
				return err
			}
			return withInput(cmd, args[1], func(r io.Reader, name string) error {
				file, err := format.ReadTreeFile(r, name, in)
				if err != nil {
					return err
				}
				summary, violation := treecheck.Check(in, file)
				if err := printCheck(cmd.OutOrStdout(), in, summary, violation, asJSON); err != nil || violation == nil {
					return err
				}
				return failure{fmt.Errorf("%s: %w", name, violation)}
			})
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	input.register(cmd)
	return cmd
}

// A checkReport is the JSON of check. Either Cost or Violation is null.
type checkReport struct {
	Version   int     `json:"version"`
	Valid     bool    `json:"valid"`
	N         int     `json:"n"`
	Root      string  `json:"root"`
	Alpha     int64   `json:"alpha"`
	Cost      *int64  `json:"cost"`
	Violation *string `json:"violation"`
}

func printCheck(w io.Writer, in *problem.Instance, s treecheck.Summary, violation error, asJSON bool) (err error) {
	report := checkReport{Version: 1, Valid: violation == nil, N: in.N(), Root: in.Name(problem.Root), Alpha: in.Alpha(), Cost: &s.Cost}
	if violation != nil {
		report.Cost, report.Violation = nil, new(violation.Error())
	}
	if asJSON {
		return json.NewEncoder(w).Encode(report)
	}
	if report.Valid {
		_, err = fmt.Fprintf(w, "valid 2-hop spanning tree: cost %d, root %q, n = %d, α = %d, edges %d cheap and %d heavy\n",
			s.Cost, report.Root, in.N(), in.Alpha(), s.Cheap, s.Heavy)
	}
	return err
}
