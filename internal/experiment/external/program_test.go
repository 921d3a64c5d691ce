package external

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

const noTree = `{"evaluations": 5, "improvements": []}`

// The test binary is also the programs under test. Each is what it does for a request.
var doubles = map[string]func(){
	"right":      func() { fmt.Println(noTree) },
	"crash":      func() { os.Exit(3) },
	"debug":      func() { fmt.Println("here\n" + noTree) },
	"twice":      func() { fmt.Println(noTree + "\n" + noTree) },
	"no newline": func() { fmt.Print(noTree) },
	"cut off":    func() { fmt.Print(noTree); os.Exit(0) },
	"unflushed":  func() { _, _ = io.Copy(io.Discard, os.Stdin); fmt.Println(noTree) },
	"hang":       func() { time.Sleep(time.Minute) },
	"endless": func() {
		for ones := strings.Repeat("1", 1<<16); ; {
			fmt.Print(ones)
		}
	},
	// A parent leaves a child that would go on for a minute, and then hangs itself.
	"parent": func() {
		child := exec.Command(os.Args[0], "double", "hang")
		child.Stdin, child.Stderr = strings.NewReader("\n"), os.Stderr
		if child.Start() == nil {
			fmt.Fprintln(os.Stderr, "started")
		}
		time.Sleep(time.Minute)
	},
}

func TestMain(m *testing.M) {
	switch {
	case len(os.Args) == 3 && os.Args[1] == "double":
		for requests := bufio.NewScanner(os.Stdin); requests.Scan(); {
			doubles[os.Args[2]]()
		}
	case len(os.Args) == 2 && os.Args[1] == "host": // stands for twohop
		if p, err := Start(double("parent"), Options{Stderr: os.Stderr}); err == nil {
			_, _ = p.Solve(context.Background(), pair, Job{})
		}
	default:
		m.Run()
	}
}

func double(name string) []string { return []string{os.Args[0], "double", name} }

var pair, _ = problem.New(2, problem.DefaultAlpha, []problem.Edge{{U: 0, V: 1}})

func start(t *testing.T, name string, o Options) *Program {
	t.Helper()
	p, err := Start(double(name), o)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = p.Close() })
	return p
}

func TestRequests(t *testing.T) {
	weighted, _ := problem.NewWeighted(2, 1, func(u, v int) int64 { return []int64{15, problem.Forbidden, 0}[problem.Edge{U: u, V: v}.Index()] })
	weighted, _ = weighted.WithHops(3)
	p := start(t, "right", Options{})
	for _, c := range []struct {
		in   *problem.Instance
		job  Job
		want string
	}{
		{pair, Job{Name: "mine", TargetCost: -1, Seed: 1 << 53}, `"name":"mine","n":2,"hops":2,"edges":[[0,1],[0,2],[1,2]],"weights":[1,2,2],"penalty":9,"x":null,"budget":9007199254740991,"target_cost":null,"seed":0}`},
		{pair, Job{Start: solver.StartAt(nil), Budget: 7, TargetCost: solver.Feasible().MaxCost(0)}, `"x":[0,0,0],"budget":7,"target_cost":4,`},
		{weighted, Job{Start: solver.StartAt([]problem.Edge{{U: 2, V: 1}}), Budget: 7, TargetCost: 99}, `"hops":3,"edges":[[0,1],[0,2],[1,2]],"weights":[15,31,0],"penalty":279,"decimals":1,"forbidden":31,"x":[0,0,1],"budget":7,"target_cost":30,`},
	} {
		if s, err := p.Solve(t.Context(), c.in, c.job); err != nil || s.Evaluations != 5 || !strings.Contains(p.Request(), c.want) {
			t.Errorf("got %v, %v for the request\n%s\nwant it to have\n%s", s, err, p.Request(), c.want)
		}
	}
	if err := p.Close(); err != nil {
		t.Error(err)
	}
}

func TestMishaps(t *testing.T) {
	for name, cause := range map[string]string{
		"crash":      "ended (exit status 3) before it answered",
		"debug":      "printed `here`",
		"twice":      "more than one line",
		"cut off":    "in a line without end",
		"endless":    "no newline in 32 MB",
		"no newline": "timeout of 1ns, only a line without end",
		"unflushed":  "one came after the program's input was closed",
		"hang":       "timeout of 1ns: flush",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var o Options
			if name == "no newline" || name == "unflushed" || name == "hang" {
				o.Timeout = time.Nanosecond // the cause must not depend on how far the program has come
			}
			p := start(t, name, o)
			if name != "hang" {
				p.grace = time.Minute // a busy machine is slow to start a process
			}
			_, err := p.Solve(t.Context(), pair, Job{})
			if err == nil {
				err = p.Close()
			}
			breach, ok := errors.AsType[*Error](err)
			if !ok || !strings.Contains(breach.Cause, cause) || breach.Late != (o.Timeout > 0) || !strings.Contains(err.Error(), `"op":"solve"`) {
				t.Errorf("got %v, want %q and the request", err, cause)
			}
			if _, err := p.Solve(t.Context(), pair, Job{}); err == nil {
				t.Error("the program was asked again")
			}
		})
	}
}

func TestStartSaysWhatIsWrong(t *testing.T) {
	for command, advice := range map[string]string{"python3 ea.py": "no shell is used", "program_test.go": "name its interpreter", "": "empty"} {
		if _, err := Start([]string{command}, Options{}); err == nil || !strings.Contains(err.Error(), advice) {
			t.Errorf("%q: got %v, want %q", command, err, advice)
		}
	}
}

// The child and the grandchild share a standard error, which ends when both have.
func TestNoProcessIsLeft(t *testing.T) {
	for name, launch := range map[string]func(t *testing.T, stderr *os.File) (end func()){
		"cancelled": func(t *testing.T, stderr *os.File) func() {
			ctx, cancel := context.WithCancel(t.Context())
			p, done := start(t, "parent", Options{Stderr: stderr}), make(chan error)
			go func() {
				_, err := p.Solve(ctx, pair, Job{})
				done <- err
			}()
			return func() {
				if cancel(); !errors.Is(<-done, context.Canceled) {
					t.Error("the error is not the context's")
				}
			}
		},
		"killed": func(t *testing.T, stderr *os.File) func() {
			host := exec.Command(os.Args[0], "host")
			host.Stderr = stderr
			if err := host.Start(); err != nil {
				t.Fatal(err)
			}
			return func() { _, _ = host.Process.Kill(), host.Wait() }
		},
	} {
		t.Run(name, func(t *testing.T) {
			r, w, err := os.Pipe()
			if err != nil {
				t.Fatal(err)
			}
			defer closeAll(r)
			end := launch(t, w)
			closeAll(w)
			_ = r.SetReadDeadline(time.Now().Add(40 * time.Second)) // Windows has none
			stderr := bufio.NewReader(r)
			line, _ := stderr.ReadString('\n')
			end()
			if _, err := io.ReadAll(stderr); line != "started\n" || err != nil {
				t.Errorf("after %q some process was left: %v", line, err)
			}
		})
	}
}
