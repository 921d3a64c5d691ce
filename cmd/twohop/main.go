// Command twohop checks, runs and measures the algorithms of Shi, Neumann and
// Wang for the 2-hop (1,2)-minimum spanning tree problem. See docs/cli.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/version"
)

const (
	exitFailed = 1 // a check failed, or the work was interrupted
	exitUsage  = 2 // bad usage or bad input
)

// A failure is a check that did not pass. Every other error is bad usage or bad
// input.
type failure struct{ error }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C asks for the best result so far; a second one kills.
	context.AfterFunc(ctx, stop)

	root := rootCommand()
	refuseUnknownHelp(root)
	if err := root.ExecuteContext(ctx); err != nil {
		fmt.Fprintln(os.Stderr, "twohop:", explainTypos(root, os.Args[1:], err))
		if errors.As(err, new(failure)) || ctx.Err() != nil {
			os.Exit(exitFailed)
		}
		os.Exit(exitUsage)
	}
}

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "twohop",
		Short: "Check, run and measure five evolutionary algorithms for 2-hop (1,2)-spanning trees",
		Long: `twohop checks, runs and measures the five evolutionary algorithms of Shi, Neumann
and Wang for the 2-hop (1,2)-minimum spanning tree problem
(doi:10.1016/j.tcs.2021.09.003).

Exit status: 0 success, 1 a check failed, 2 bad usage or bad input.`,
		Example: `  twohop verify lemma-4.1 operation-7
  twohop generate hub --size 16 | twohop solve - --algorithm gsemo2 --target 3/2`,
		Version:            version.String(),
		SilenceErrors:      true,
		SilenceUsage:       true,
		DisableSuggestions: true, // explainTypos makes them
	}
	for _, command := range commands {
		cmd := withUsageInErrors(command())
		for flag, choices := range commonChoices {
			if cmd.Flags().Lookup(flag) != nil {
				complete(cmd, flag, choices...)
			}
		}
		root.AddCommand(cmd)
	}
	return root
}

// withUsageInErrors makes a wrong number of arguments say what is wanted.
func withUsageInErrors(cmd *cobra.Command) *cobra.Command {
	if validate := cmd.Args; validate != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			if err := validate(cmd, args); err != nil {
				return fmt.Errorf("%w; usage: %s", err, cmd.UseLine())
			}
			return nil
		}
	}
	return cmd
}
