//go:build !unix && !windows

package external

import (
	"errors"
	"os/exec"
)

// startConfined refuses, since nothing here would end the process with this one.
func startConfined(*exec.Cmd) (kill func(), err error) { return nil, errors.ErrUnsupported }
