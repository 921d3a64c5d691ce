package main

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A writerFunc acts on output at the moment when it is written.
type writerFunc func(text string) error

func (f writerFunc) Write(p []byte) (int, error) { return len(p), f(string(p)) }

func runSolve(ctx context.Context, in io.Reader, out writerFunc, args string) error {
	root := rootCommand()
	root.SetIn(in)
	root.SetOut(out)
	root.SetErr(io.Discard)
	root.SetArgs(strings.Fields("solve - " + args))
	return root.ExecuteContext(ctx)
}

// The budget would last for ever, so only a trace that streams can bring the Ctrl-C.
const endless = "--algorithm vertex --engine literal --budget 1e18 --trace"

func TestInterruptedSolveSaysWhatItSkips(t *testing.T) {
	page := filepath.Join(t.TempDir(), "run.html")
	for _, c := range []struct{ input, args, want string }{
		{"DQc\nDQc\nDQc\n", "--input-format graph6", "interrupted after graph 1; the rest of the file is not solved"},
		{"DQc\n", "--input-format graph6", ""},
		{"r a\na b\n", "--html " + page, ""},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		var out strings.Builder
		err := runSolve(ctx, strings.NewReader(c.input), func(text string) error {
			out.WriteString(text)
			cancel()
			return nil
		}, endless+" "+c.args)
		if (err == nil) != (c.want == "") || err != nil && (err.Error() != c.want || !errors.As(err, new(failure))) || strings.Count(out.String(), "stopped by interrupt") != 1 {
			t.Errorf("%+v: error %v after\n%s", c, err, &out)
		}
		cancel()
	}
	if text, err := os.ReadFile(page); err != nil || !strings.Contains(string(text), "stopped by interrupt") {
		t.Errorf("the page of the interrupted run is missing: %v", err)
	}
}

func TestTraceThatCannotBeWrittenEndsTheRun(t *testing.T) {
	full := errors.New("the disk is full")
	if err := runSolve(t.Context(), strings.NewReader("r a\na b\n"), func(string) error { return full }, endless); !errors.Is(err, full) {
		t.Error(err)
	}
}

func TestTimeoutCoversReading(t *testing.T) {
	t.Parallel()
	stalled := cancelled{func() {}, t.Context().Done()}
	err := runSolve(t.Context(), stalled, func(string) error { return nil }, "--timeout 1ms")
	if !errors.As(err, new(failure)) || !strings.Contains(err.Error(), "while graph 1 was being read") {
		t.Error(err)
	}
}
