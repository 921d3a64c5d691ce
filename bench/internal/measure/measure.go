// Package measure has what the benchmark programs share: timing a whole process,
// and printing a Markdown table.
package measure

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// A Run is what one process printed and what it took.
type Run struct {
	Output    []byte
	Wall, CPU time.Duration
	// PeakBytes is the most memory that it held, or 0 where that is not known.
	PeakBytes int64
	// Killed says that it was still running at the limit.
	Killed bool
}

// Process runs a command on one thread, and kills it at the limit. Any other
// end but exit status 0 is an error.
func Process(limit time.Duration, name string, args ...string) (Run, error) {
	return ProcessOn(1, limit, name, args...)
}

// ProcessOn is [Process] on so many threads.
func ProcessOn(threads int, limit time.Duration, name string, args ...string) (Run, error) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Env = os.Environ()
	for _, variable := range []string{"GOMAXPROCS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"} {
		cmd.Env = append(cmd.Env, fmt.Sprint(variable, "=", threads))
	}
	cmd.Stdout, cmd.Stderr = &stdout, &stderr

	start := time.Now()
	err := cmd.Run()
	run := Run{Output: stdout.Bytes(), Wall: time.Since(start), Killed: err != nil && ctx.Err() != nil}
	if err != nil && !run.Killed || cmd.ProcessState == nil {
		return Run{}, fmt.Errorf("%s: %w %s", cmd, err, bytes.TrimSpace(stderr.Bytes()))
	}
	run.CPU, run.PeakBytes = cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime(), peakBytes(cmd.ProcessState)
	return run, nil
}

// BuildTwohop compiles the command into dir and returns its path.
func BuildTwohop(dir string) (string, error) {
	path := filepath.Join(dir, "twohop.exe") // Windows needs the suffix, and others ignore it
	out, err := exec.Command("go", "build", "-o", path, "github.com/twohop/twohop/cmd/twohop").CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("building twohop: %w %s", err, bytes.TrimSpace(out))
	}
	return path, nil
}

// GeometricMean returns the geometric mean of positive values.
func GeometricMean(values []float64) float64 {
	var sum float64
	for _, v := range values {
		sum += math.Log(v)
	}
	return math.Exp(sum / float64(len(values)))
}

// Heading prints the head of a table whose first column is a name, and whose
// others are figures.
func Heading(columns ...string) {
	Row(columns...)
	fmt.Println("|---|" + strings.Repeat("--:|", len(columns)-1))
}

// Row prints one row of a table.
func Row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

// Seconds formats a duration for a table.
func Seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
