package faults

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

// A fault replaces the one place in a file that has the text right.
type fault struct {
	name, file   string
	right, wrong string
	caughtBy     check
}

// A check is a test or a subtest, in a package named by its folder.
type check struct{ folder, test string }

func conformance(test string) check { return check{"props/propstest", test} }
func property(test string) check    { return check{"props", test} }
func claim(id string) check         { return property("TestEveryClaimGetsItsExpectedVerdict/" + id) }
func sameChain(test string) check   { return check{"internal/judge/audit", test} }
func fuzzSeeds(target string) check { return check{"fuzz", target} }

const checkout = "../../.."

var faults = slices.Concat(paperFaults, fastEngineFaults, weightedFaults, setCoverFaults, searchFaults)

// planted returns the faulty source. A fault that no longer fits would otherwise
// test nothing, so that fails.
func (f fault) planted(t *testing.T) string {
	t.Helper()
	source, err := os.ReadFile(filepath.Join(checkout, f.file))
	if err != nil {
		t.Fatal(err)
	}
	if places := strings.Count(string(source), f.right); places != 1 {
		t.Fatalf("%s has %q in %d places, not in one; fit the fault to the new source", f.file, f.right, places)
	}
	return strings.Replace(string(source), f.right, f.wrong, 1)
}

func TestEveryFaultFitsTheSource(t *testing.T) {
	for _, f := range faults {
		t.Run(f.name, func(t *testing.T) { f.planted(t) })
	}
}

func TestEveryFaultIsCaught(t *testing.T) {
	if os.Getenv("TWOHOP_FAULTS") == "" {
		t.Skip("builds a test binary for each fault; set TWOHOP_FAULTS=1")
	}
	for _, f := range faults {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			output := f.caughtBy.run(t, f.overlay(t))
			// A build that fails, a panic and a timeout are no verdict of the check.
			if !strings.Contains(output, "--- FAIL: "+f.caughtBy.test) || strings.Contains(output, "panic") {
				t.Fatalf("not caught by %s %s:\n%s", f.caughtBy.folder, f.caughtBy.test, output)
			}
			t.Logf("caught by %s %s: %.300s", f.caughtBy.folder, f.caughtBy.test, complaint(output))
		})
	}
}

// overlay writes the faulty file to a scratch folder, and returns the path of an
// overlay that puts it in place.
func (f fault) overlay(t *testing.T) string {
	t.Helper()
	original, err := filepath.Abs(filepath.Join(checkout, f.file))
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	source, overlay := filepath.Join(dir, "faulty.go"), filepath.Join(dir, "overlay.json")
	replace, err := json.Marshal(struct{ Replace map[string]string }{map[string]string{original: source}})
	if err != nil {
		t.Fatal(err)
	}
	for path, content := range map[string][]byte{source: []byte(f.planted(t)), overlay: replace} {
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return overlay
}

// run gives the check the effort that it has in a plain go test.
func (c check) run(t *testing.T, overlay string) string {
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Minute)
	defer cancel()
	only := "^" + strings.ReplaceAll(regexp.QuoteMeta(c.test), "/", "$/^") + "$"
	cmd := exec.CommandContext(ctx, "go", "test", "-overlay", overlay, "-vet=off", "-count=1", "-failfast", "-timeout=2m", "-run", only, "./"+c.folder)
	cmd.Dir = checkout
	cmd.Env = append(os.Environ(), "TWOHOP_DEEP=", "RAPID_CHECKS=100", "RAPID_SEED=1", "RAPID_SHRINKTIME=200ms", "RAPID_NOFAILFILE=1")
	output, _ := cmd.CombinedOutput() // the text tells a failed test from a failed build
	return string(output)
}

var logLine = regexp.MustCompile(`(?m)^\s+\w+\.go:\d+: (.*)$`)

// complaint returns the last thing that the check said.
func complaint(output string) string {
	lines := logLine.FindAllStringSubmatch(output, -1)
	if len(lines) == 0 {
		return output
	}
	return lines[len(lines)-1][1]
}
