//go:build unix

package guard_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/guard"
)

func makeFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(
		os.MkdirAll("a/b", 0o777), os.WriteFile("a/in", nil, 0o666), os.WriteFile("kept", nil, 0o444),
		os.Symlink("a/in", "soft"), os.Link("a/in", "hard"), os.Symlink("a/b", "deep"),
		os.Symlink("new", "dangling"), os.Symlink("loop", "loop"), os.Symlink("../kept", "a/away"),
	); err != nil {
		t.Fatal(err)
	}
}

func TestCheck(t *testing.T) {
	makeFiles(t)
	for _, c := range []struct{ inputs, outputs, folders, want string }{
		{"a/in", "new other", "", ""},
		{"missing", "missing", "", ""}, // the reader's to report
		{"kept", "a/in", "", ""},
		{"a/in", "./a//in", "", "overwrite the input a/in"},
		{"a/in", "soft", "", "overwrite the input"},
		{"soft", "hard", "", "overwrite the input soft"},
		{"a/in", "deep/../in", "", "overwrite the input"},
		{"", "soft hard", "", "they are one file"},
		{"", "new dangling", "", "they are one file"},
		{"", "a/new deep/../new", "", "they are one file"},
		{"", "new deep/../new", "", ""},
		{"", "kept", "", "kept: it is write-protected"},
		{"", "a/away", "", "write-protected"},
		{"", "a", "", "it is a folder"},
		{"", "loop", "", "cannot write loop"},
		{"", "x/y/new", "", "cannot write x/y/new: no such file"},
		{"", "x/y/new", "x/y/", ""},
		{"", "", "hard", "cannot write in hard: not a directory"},
		{"", "", "hard/x", "cannot write in hard/x: not a directory"},
	} {
		err := guard.Files{Inputs: strings.Fields(c.inputs), Outputs: strings.Fields(c.outputs), Folders: strings.Fields(c.folders)}.Check()
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v gives %v", c, err)
		}
	}
	if left, _ := os.ReadDir("."); len(left) != 7 {
		t.Errorf("checking left %v", left)
	}
}
