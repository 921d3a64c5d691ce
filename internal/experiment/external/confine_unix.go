//go:build unix

package external

import (
	"fmt"
	"os/exec"
	"sync"
	"syscall"
)

// guardScript reads the number of a process group, and kills the group when its own
// input ends. That happens when this process dies, even by SIGKILL, which leaves
// no chance to clean up.
const guardScript = `read group && { read _; kill -s KILL -- "-$group"; }`

// startConfined starts cmd as the leader of a process group, and returns the
// function that kills the group.
func startConfined(cmd *exec.Cmd) (kill func(), err error) {
	// In a group of its own, the guard is spared the terminal's Ctrl-C.
	guard := exec.Command("/bin/sh", "-c", guardScript)
	guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	lifeline, err := guard.StdinPipe()
	if err == nil {
		err = guard.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("no /bin/sh to end it with twohop (%s)", err.Error())
	}
	dismiss := func() {
		_ = guard.Process.Kill()
		_ = guard.Wait() // it was killed
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		dismiss()
		return nil, err
	}
	_, _ = fmt.Fprintln(lifeline, cmd.Process.Pid) // fails only if someone killed the guard
	return sync.OnceFunc(func() {
		// Either may have gone already. The process may also have left its group.
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
		_ = cmd.Process.Kill()
		dismiss()
	}), nil
}
