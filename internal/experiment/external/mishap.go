package external

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"strings"
	"time"
)

// What ordinarily goes wrong with a program, in words that say how to mend it.

const stderrAdvice = "print debugging output to standard error"

func startError(name string, err error) error {
	advice := ""
	if info, statErr := os.Stat(name); statErr == nil && !info.IsDir() {
		advice = fmt.Sprintf("; for a script, name its interpreter first, as in python3 %s; for a binary, give a path such as ./a.out", name)
	} else if strings.Contains(name, " ") {
		advice = "; no shell is used, so give the program and its arguments as separate words"
	}
	if failed, ok := errors.AsType[*exec.Error](err); ok {
		err = failed.Err
	} else if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	return fmt.Errorf("cannot start %q: %w%s", name, err, advice)
}

func strayOutput(text []byte) string {
	return fmt.Sprintf("the program printed more than one line for a request: %s; %s", quote(text), stderrAdvice)
}

// silence explains a timeout by what the program printed once its input was closed.
func silence(timeout time.Duration, after line) string {
	cause := fmt.Sprintf("no answer within the timeout of %v", timeout)
	switch {
	case after.err == nil:
		return cause + ", but one came after the program's input was closed: answer each line as it is read, and flush standard output (in Python, print(..., flush=True)); or raise the timeout"
	case len(after.text) > 0:
		return fmt.Sprintf("%s, only a line without end: %s; end each answer with a newline, and flush", cause, quote(after.text))
	}
	return cause + ": flush standard output after each answer; if the program is only slow, raise the timeout"
}

func departure(how string, partial []byte) string {
	if len(partial) > 0 {
		return fmt.Sprintf("the program %s in a line without end: %s; end each answer with a newline", how, quote(partial))
	}
	return fmt.Sprintf("the program %s before it answered; it must not crash or exit until its input ends", how)
}

// quote shows a program's output with no character that a terminal would obey.
func quote(text []byte) string {
	const most = 200
	text = bytes.TrimSpace(text)
	return fmt.Sprintf("%#q", clip(string(text[:min(len(text), most+1)]), most))
}

func clip(text string, most int) string {
	if len(text) <= most {
		return text
	}
	return strings.ToValidUTF8(text[:most], "") + "…"
}
