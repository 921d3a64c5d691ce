package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/twohop/twohop/internal/support/suggest"
)

// explainTypos adds "did you mean" to an unknown command or flag. Cobra's own
// suggestions take several lines, and know no flags.
func explainTypos(root *cobra.Command, args []string, err error) error {
	cmd, rest, notFound := root.Find(args)
	var names []string
	if notFound != nil && cmd == root {
		for _, known := range root.Commands() {
			if !known.Hidden {
				names = append(names, known.Name())
			}
		}
		for _, word := range rest {
			if word != "" && word[0] != '-' {
				return suggest.Unknown("command", word, names)
			}
		}
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			if !f.Hidden {
				names = append(names, "--"+f.Name)
			}
		})
		// "-seed" is read as the short flags s, e, e and d.
		word := cmp.Or(unknown.GetSpecifiedShortnames(), unknown.GetSpecifiedName())
		return fmt.Errorf("%w%s", err, suggest.Hint(word, names))
	}
	return err
}

// refuseUnknownHelp makes "twohop help verfy" an error like "twohop verfy".
func refuseUnknownHelp(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	if help, _, err := root.Find([]string{"help"}); err == nil {
		help.Args = func(_ *cobra.Command, args []string) error {
			_, _, err := root.Find(args)
			return explainTypos(root, args, err)
		}
	}
}
