package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/suggest"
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
	err = withTree(cmd, text, func(r io.Reader, name string) (err error) {
		start.Name = name
		start.Listing, err = io.ReadAll(r)
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w%s", err, suggest.Hint(text, []string{setup.Uniform, setup.Trap}))
	}
	return start, err
}
