package main

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/terminal"
)

// A progress is a bar on standard error. It shows only on a terminal, and
// goroutines may share it. A bar that cannot be drawn is no reason to stop work,
// so its methods return no error.
type progress struct{ bar *progressbar.ProgressBar }

// unknownTotal makes a progress a spinner with no time left.
const unknownTotal = -1

func newProgress(total int64, description string) progress {
	if !terminal.Is(os.Stderr) {
		return progress{}
	}
	options := []progressbar.Option{
		progressbar.OptionSetWriter(os.Stderr),
		progressbar.OptionSetDescription(description),
		progressbar.OptionThrottle(100 * time.Millisecond),
		progressbar.OptionSetWidth(20),
		progressbar.OptionClearOnFinish(),
	}
	if total != unknownTotal {
		options = append(options, progressbar.OptionShowCount())
	}
	return progress{progressbar.NewOptions64(max(total, unknownTotal), options...)}
}

func (p progress) set(done int64) {
	if p.bar != nil {
		_ = p.bar.Set64(done)
	}
}

func (p progress) describe(description string) {
	if p.bar != nil {
		p.bar.Describe(description)
	}
}

// clear takes the bar off the screen for good.
func (p progress) clear() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}

// note tells the user something that is not a result.
func note(cmd *cobra.Command, text string) {
	_, _ = fmt.Fprintln(cmd.ErrOrStderr(), "note:", text)
}
