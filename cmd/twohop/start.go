package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// startFile returns the file that the value of --start names, or "" if it is none.
func startFile(text string) string {
	if text == setup.Uniform || text == setup.Trap {
		return ""
	}
	return text
}

// loadStart reads the value of --start, once for all instances.
func loadStart(cmd *cobra.Command, text string) (start setup.Start, err error) {
	if text == "" {
		return start, errors.New("--start needs uniform, trap or a file")
	}
	if startFile(text) == "" {
		return setup.Start{Name: text}, nil
	}
	if start, err = loadPoint(cmd, text); errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w%s", err, suggest.Hint(text, []string{setup.Uniform, setup.Trap}))
	}
	return start, err
}

func loadPoint(cmd *cobra.Command, path string) (point setup.Start, err error) {
	err = withTree(cmd, path, func(r io.Reader, name string) (err error) {
		point.Name = name
		point.Listing, err = io.ReadAll(r)
		return err
	})
	return point, err
}

// pointOn is [setup.Start.On], with a note on what the file says in vain.
func pointOn(cmd *cobra.Command, point setup.Start, in *problem.Instance) (solver.Start, error) {
	start, err := point.On(in)
	if unheeded := point.Unheeded(in); err == nil && unheeded != "" {
		note(cmd, unheeded)
	}
	return start, err
}
