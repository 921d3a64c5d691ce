package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/terminal"
)

// A progress is a line on standard error. It shows only on a terminal, and
// goroutines may share it. A line that cannot be drawn is no reason to stop work,
// so its methods return no error.
//
// The usual library for this links an HTTP server, which every start would pay for.
type progress struct{ *progressLine }

type progressLine struct {
	description string
	done, total int64
	began       time.Time
	ticker      *time.Timer
}

// screen guards standard error, and every progressLine.
var screen struct {
	sync.Mutex
	drawn int // the width of the line that stands there
}

// unknownTotal makes a progress show the time spent, in place of a bar.
const unknownTotal = -1

const redrawEvery = 200 * time.Millisecond

func newProgress(total int64, description string) progress {
	if !terminal.Is(os.Stderr) {
		return progress{}
	}
	p := progress{&progressLine{description: description, total: total, began: time.Now()}}
	p.change(func() { p.ticker = time.AfterFunc(redrawEvery, p.draw) })
	return p
}

func (p progress) set(done int64)              { p.change(func() { p.done = done }) }
func (p progress) describe(description string) { p.change(func() { p.description = description }) }

// clear takes the line off the screen for good.
func (p progress) clear() {
	p.change(func() {
		p.ticker = nil
		overwrite(os.Stderr, "")
	})
}

func (p progress) change(change func()) {
	if p.progressLine != nil {
		screen.Lock()
		defer screen.Unlock()
		change()
	}
}

func (p progress) draw() {
	p.change(func() {
		if p.ticker != nil {
			// A line that wraps could not be written over.
			line := []rune(p.text(time.Since(p.began)))
			overwrite(os.Stderr, string(line[:min(len(line), terminal.Width(os.Stderr)-1)]))
			p.ticker.Reset(redrawEvery)
		}
	})
}

func (p *progressLine) text(spent time.Duration) string {
	if p.total <= 0 || p.done <= 0 {
		return fmt.Sprintf("%s [%v]", p.description, spent.Truncate(time.Second))
	}
	const width = 20
	share := min(float64(p.done)/float64(p.total), 1)
	left := time.Duration(min(float64(spent)*(1/share-1), 1e18))
	return fmt.Sprintf("%s |%-*s| %d/%d [%v, about %v left]", p.description, width, strings.Repeat("█", int(share*width)),
		p.done, p.total, spent.Truncate(time.Second), left.Round(time.Second))
}

// overwrite puts line in place of the one that stands there, and returns to its start.
func overwrite(w io.Writer, line string) {
	if line != "" || screen.drawn > 0 {
		_, _ = fmt.Fprintf(w, "\r%-*s\r", screen.drawn, line)
	}
	screen.drawn = len([]rune(line))
}

// note tells the user something that is not a result.
func note(cmd *cobra.Command, text string) {
	screen.Lock()
	defer screen.Unlock()
	overwrite(os.Stderr, "")
	_, _ = fmt.Fprintln(cmd.ErrOrStderr(), "note:", text)
}
