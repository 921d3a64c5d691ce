package main

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

// A stalledWriter is Ctrl-C while the writer's caller is busy, until the test ends.
type stalledWriter struct {
	cancel func()
	done   <-chan struct{}
}

func (w stalledWriter) Write(p []byte) (int, error) {
	w.cancel()
	<-w.done
	return len(p), nil
}

// The note on rounding comes after the last byte is read, and before the shortest paths.
func TestInterruptionDoesNotWaitForPaths(t *testing.T) {
	for _, args := range []string{"convert - --format csv", "check - tree.txt"} {
		t.Run(args, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			root := rootCommand()
			root.SetIn(strings.NewReader("r a 0.1234567\na b 3\n"))
			root.SetOut(io.Discard)
			root.SetErr(stalledWriter{cancel, t.Context().Done()})
			root.SetArgs(strings.Fields(args + " --missing path"))
			if err := root.ExecuteContext(ctx); !errors.Is(err, errInterrupted) {
				t.Errorf("error %v", err)
			}
		})
	}
}
