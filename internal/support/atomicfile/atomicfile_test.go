package atomicfile_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/atomicfile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %.20q, with error %v; want %.20q", got, err, want)
	}
}

func TestOldContentStaysUntilTheNewIsWhole(t *testing.T) {
	dir := t.TempDir()
	path, long := filepath.Join(dir, "f"), strings.Repeat("past any buffer ", 1000)
	must(t, atomicfile.WriteBytes(path, []byte("old")))
	for _, step := range []struct {
		end  error
		want string
	}{{errors.New("broken"), "old"}, {nil, long}} {
		err := atomicfile.Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, long)
			must(t, err)
			wantContent(t, path, "old")
			return step.end
		})
		if !errors.Is(err, step.end) {
			t.Errorf("error %v, want %v", err, step.end)
		}
		wantContent(t, path, step.want)
		if files, _ := os.ReadDir(dir); len(files) != 1 {
			t.Errorf("the folder holds %v", files)
		}
	}
}

func TestErrorNamesTheFileThatWasAskedFor(t *testing.T) {
	dir := t.TempDir()
	for _, path := range []string{filepath.Join(dir, "missing", "f"), dir} {
		err := atomicfile.WriteBytes(path, nil)
		if err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") || strings.Contains(err.Error(), ".tmp") {
			t.Errorf("writing %s gives %v", path, err)
		}
	}
}

func TestLinkAndPermissionsAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and Unix permissions")
	}
	dir := t.TempDir()
	path, link := filepath.Join(dir, "f"), filepath.Join(dir, "link")
	must(t, os.WriteFile(path, []byte("old"), 0o600))
	must(t, os.Symlink(path, link))
	must(t, atomicfile.WriteBytes(link, []byte("new")))
	wantContent(t, path, "new")
	if info, err := os.Lstat(link); err != nil || info.Mode().Type() != fs.ModeSymlink {
		t.Errorf("the link is now %v, with error %v", info, err)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file is now %v, with error %v", info, err)
	}
}
