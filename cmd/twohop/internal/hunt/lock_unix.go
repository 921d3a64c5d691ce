//go:build linux || darwin || freebsd || netbsd || openbsd

package hunt

import (
	"errors"
	"os"
	"syscall"
)

// lock takes the folder itself, so that no file is left behind after a crash. A file
// system that has no locks is never busy.
func lock(dir string) (release func(), busy bool) {
	f, err := os.Open(dir)
	if err != nil {
		return func() {}, false
	}
	release = func() { _ = f.Close() }
	if busy = errors.Is(syscall.Flock(int(f.Fd()), syscall.LOCK_EX|syscall.LOCK_NB), syscall.EWOULDBLOCK); busy {
		release()
	}
	return release, busy
}
