package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/atomicfile"
)

// Reading, generating and writing have no best result so far, so Ctrl-C just
// ends them.

var errInterrupted = errors.New("interrupted")

// unlessInterrupted does not wait for work once ctx has ended. The work goes on in
// the background, so the caller must be about to exit.
func unlessInterrupted[T any](ctx context.Context, work func() (T, error)) (none T, _ error) {
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	if ctx.Err() == nil {
		go func() {
			value, err := work()
			done <- result{value, err}
		}()
	}
	select {
	case r := <-done:
		return r.value, r.err
	case <-ctx.Done():
		return none, errInterrupted
	}
}

type interruptibleReader struct {
	ctx context.Context
	r   io.Reader
}

func (i interruptibleReader) Read(p []byte) (int, error) {
	n, err := unlessInterrupted(i.ctx, func() (int, error) { return i.r.Read(p) })
	return n, withoutPath(err)
}

type interruptibleWriter struct {
	ctx context.Context
	w   io.Writer
}

func (i interruptibleWriter) Write(p []byte) (int, error) {
	if i.ctx.Err() != nil {
		return 0, errInterrupted
	}
	return i.w.Write(p)
}

// withOutput gives write the file of --out, or else standard output.
func withOutput(cmd *cobra.Command, path string, write func(io.Writer) error) error {
	guarded := func(w io.Writer) error { return write(interruptibleWriter{cmd.Context(), w}) }
	if path == "" || path == "-" {
		return guarded(cmd.OutOrStdout())
	}
	return atomicfile.Write(path, guarded)
}
