// Package external talks to a user's program, in any language: one line of JSON
// to its standard input, and one back. docs/protocol.md defines the lines. The
// package checks the form of an answer, and leaves its truth to the caller.
package external

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"
)

// Options say how to run a program.
type Options struct {
	// Timeout is the longest wait for one answer, or 0 for no limit.
	Timeout time.Duration
	// Stderr takes the program's standard error. Nil discards it.
	Stderr io.Writer
}

// A Program is a running process that answers one request after another.
// Goroutines must not share it. After any error but [ErrUnsupported] the process
// is gone, and every later call returns that error.
type Program struct {
	timeout  time.Duration
	grace    time.Duration // to end by itself, once its input is closed
	requests *os.File
	output   *os.File
	answers  *bufio.Reader
	kill     func()        // ends the process and all that it started
	exited   chan struct{} // closed once status is set
	status   *os.ProcessState
	last     []byte // the latest request
	broken   error
	graph    graphText
}

// ErrUnsupported is the error for the answer {"unsupported": true}.
var ErrUnsupported = errors.New(`the program answered {"unsupported": true}`)

var errClosed = errors.New("the program was closed")

// An Error says how a program broke the protocol.
type Error struct {
	// Request is the line that the program was to answer.
	Request string
	// Cause says what happened instead.
	Cause string
	// Late says that the cause is the timeout.
	Late bool
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s\nthe request was: %s", e.Cause, clip(e.Request, 2000))
}

// Start starts a command, with no shell. Neither it nor any process that it starts
// outlives [Program.Close] or the caller's process, however that ends.
func Start(command []string, o Options) (*Program, error) {
	if len(command) == 0 || command[0] == "" {
		return nil, errors.New("the command is empty")
	}
	// With pipes of our own, what a process wrote can be read after it has ended.
	stdin, requests, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer closeAll(stdin)
	output, stdout, err := os.Pipe()
	if err != nil {
		closeAll(requests)
		return nil, err
	}
	defer closeAll(stdout)

	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = stdin, stdout, o.Stderr, time.Second
	kill, err := startConfined(cmd)
	if err != nil {
		closeAll(requests, output)
		return nil, startError(command[0], err)
	}
	p := &Program{
		timeout: o.Timeout, grace: time.Second, requests: requests, output: output, answers: bufio.NewReaderSize(output, 1<<16),
		kill: kill, exited: make(chan struct{}),
	}
	go func() {
		_ = cmd.Wait() // the status says all that the error does
		kill()         // what it left running would keep its output open
		p.status = cmd.ProcessState
		close(p.exited)
	}()
	return p, nil
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		_ = f.Close() // nothing is buffered, so nothing can be lost
	}
}

// Request returns the latest request, as the line that was sent.
func (p *Program) Request() string { return string(bytes.TrimSpace(p.last)) }

// Close closes the program's input, gives it a second to end, and kills what is
// left. It returns an [*Error] if the program printed more than its answers, for
// then they may have been out of step with the requests.
func (p *Program) Close() error {
	if p.broken != nil {
		return nil //nolint:nilerr // the call that broke it has returned that error
	}
	rest := bytes.TrimSpace(p.hangUp(p.listen(maxAnswer)).text)
	if len(rest) > 0 {
		return p.breach(strayOutput(rest))
	}
	_ = p.stop(errClosed) // which is for later calls
	return nil
}

// stop ends the process for good, and returns its argument.
func (p *Program) stop(reason error) error {
	p.kill()
	<-p.exited
	closeAll(p.requests, p.output)
	p.broken = reason
	return reason
}

func (p *Program) breach(cause string) error {
	return p.stop(&Error{Request: p.Request(), Cause: cause})
}

// A line is what the program printed up to a newline, or up to an error.
type line struct {
	text []byte
	err  error
}

var errTooLong = errors.New("line too long")

// listen reads a line in the background.
func (p *Program) listen(limit int) <-chan line {
	heard := make(chan line, 1)
	go func() {
		var text []byte
		for len(text) <= limit {
			piece, err := p.answers.ReadSlice('\n')
			if text = append(text, piece...); !errors.Is(err, bufio.ErrBufferFull) {
				heard <- line{text, err}
				return
			}
		}
		heard <- line{text, errTooLong}
	}()
	return heard
}

// hangUp closes the program's input, and returns the line that was being read.
func (p *Program) hangUp(heard <-chan line) line {
	closeAll(p.requests)
	select {
	case <-p.exited:
	case <-time.After(p.grace):
		p.kill()
	}
	select {
	case l := <-heard:
		return l
	case <-time.After(p.grace): // a process that left its group holds the output open
		return line{err: io.EOF}
	}
}

// exchange sends a request and returns the line that answers it.
func (p *Program) exchange(ctx context.Context, request []byte, limit int) ([]byte, error) {
	if p.broken != nil {
		return nil, p.broken
	}
	if err := ctx.Err(); err != nil {
		return nil, p.stop(err)
	}
	if early, _ := p.answers.Peek(p.answers.Buffered()); len(early) > 0 {
		return nil, p.breach(strayOutput(early))
	}
	p.last = request
	// A program that does not read would block the write. One that has gone makes it
	// fail, and the end of its output tells more.
	sent := make(chan struct{})
	go func() {
		_, _ = p.requests.Write(request)
		close(sent)
	}()
	heard := p.listen(limit)

	var late <-chan time.Time
	if p.timeout > 0 {
		late = time.After(p.timeout)
	}
	select {
	case <-ctx.Done():
		return nil, p.stop(ctx.Err())
	case <-late:
		select { // to hang up before the request is out would hide the cause
		case <-sent:
		case <-time.After(p.grace):
		}
		return nil, p.stop(&Error{Request: p.Request(), Cause: silence(p.timeout, p.hangUp(heard)), Late: true})
	case l := <-heard:
		if l.err == nil {
			return l.text, nil
		}
		if errors.Is(l.err, errTooLong) {
			return nil, p.breach(fmt.Sprintf("the answer is a line without end: no newline in %d MB, which begin %s", limit>>20, quote(l.text)))
		}
		select {
		case <-p.exited:
			return nil, p.breach(departure("ended ("+p.status.String()+")", l.text))
		case <-time.After(2 * p.grace):
			return nil, p.breach(departure("closed its standard output", l.text))
		}
	}
}
