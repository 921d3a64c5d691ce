package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/judge/treecheck"
	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

func checkCommand() *cobra.Command {
	var input inputFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "check FILE TREE",
		Short: "Check that a tree spans an instance within its hop limit",
		Long: `Check reads an instance and a tree, which is the output of solve or an edge list
in the instance's names. It prints the tree's cost, or names the first violation
and exits 1. A cost or a weight that the tree's file states must be right.

Give it the same input flags as solve. It shares no code with the solvers, and
does not say whether the tree is optimal.`,
		Example: `  twohop generate hub --size 8 --out hub.txt
  twohop solve hub.txt --json | twohop check hub.txt -`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := (guard.Files{Inputs: args, Outputs: []string{"-"}}).Check(); err != nil {
				return err
			}
			in, err := input.instance(cmd, args[0])
			if err != nil {
				return err
			}
			return withTree(cmd, args[1], func(r io.Reader, name string) error {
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

// A checkReport is the JSON of check. Either Cost or Violation is null. Version 2,
// which has Hops, is for all but the paper's problem; Alpha is null with other weights.
type checkReport struct {
	Version   int             `json:"version"`
	Valid     bool            `json:"valid"`
	N         int             `json:"n"`
	Root      string          `json:"root"`
	Alpha     *int64          `json:"alpha"`
	Hops      int             `json:"hops,omitempty"`
	Cost      *problem.Amount `json:"cost"`
	Violation *string         `json:"violation"`
}

func printCheck(w io.Writer, in *problem.Instance, s treecheck.Summary, violation error, asJSON bool) (err error) {
	report := checkReport{Version: 1, Valid: violation == nil, N: in.N(), Root: in.Name(problem.Root), Cost: new(in.Amount(s.Cost))}
	if !in.Classic() {
		report.Version, report.Hops = 2, in.Hops()
	}
	edges := ""
	if in.TwoValued() {
		report.Alpha, edges = new(in.Alpha()), fmt.Sprintf(", α = %d, edges %d cheap and %d heavy", in.Alpha(), s.Cheap, s.Heavy)
	}
	if violation != nil {
		report.Cost, report.Violation = nil, new(violation.Error())
	}
	if asJSON {
		return json.NewEncoder(w).Encode(report)
	}
	if report.Valid {
		_, err = fmt.Fprintf(w, "valid %d-hop spanning tree: cost %v, root %q, n = %d%s\n", in.Hops(), report.Cost, report.Root, in.N(), edges)
	}
	return err
}
