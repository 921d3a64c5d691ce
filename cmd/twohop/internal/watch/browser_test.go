package watch

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// A browser is one tab of Chromium.
type browser struct {
	t   *testing.T
	ctx context.Context
	// faults are the page's exceptions, and what it tried to load.
	faults chan string
}

func openBrowser(t *testing.T) *browser {
	if testing.Short() {
		t.Skip("starts a browser, and is not short")
	}
	path, err := exec.LookPath("chromium")
	if err != nil && os.Getenv("TWOHOP_NO_SKIP") == "" {
		t.Skip("needs chromium")
	} else if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	// The sandbox does not start in a container, and the only pages are the tests' own.
	ctx, cancel = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.NoSandbox, chromedp.DisableGPU, chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))...)
	t.Cleanup(cancel)
	ctx, _ = chromedp.NewContext(ctx)
	t.Cleanup(func() { _ = chromedp.Cancel(ctx) })

	b := &browser{t, ctx, make(chan string, 10)}
	fault := func(text string) {
		select {
		case b.faults <- text:
		default:
		}
	}
	if err := chromedp.Listen(ctx, func(event any) {
		switch event := event.(type) {
		case *runtime.EventExceptionThrown:
			fault(event.ExceptionDetails.Exception.Description)
		case *network.EventRequestWillBeSent:
			if url := event.Request.URL; !strings.HasPrefix(url, "data:") && !strings.HasSuffix(url, "/run.html") {
				fault("it loads " + url)
			}
		}
	}); err != nil {
		t.Fatal(err)
	}
	return b
}

func (b *browser) check(err error) {
	b.t.Helper()
	if len(b.faults) > 0 {
		b.t.Fatal("in the page:", <-b.faults)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *browser) open(page string, width int64) {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), "run.html")
	b.check(os.WriteFile(path, []byte(page), 0o666))
	b.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(width, 800), chromedp.Navigate("file://"+filepath.ToSlash(path))))
}

func (b *browser) eval(expression string) string {
	b.t.Helper()
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("Promise.resolve(("+expression+")).then(String)", chromedp.EvalAwaitPromise))
	b.check(err)
	return text
}

func (b *browser) await(condition string) {
	b.t.Helper()
	b.eval(`new Promise(done => { const poll = () => ` + condition + ` ? done() : setTimeout(poll, 10); poll(); })`)
}

func (b *browser) press(key string, modifiers ...chromedp.Modifier) {
	b.t.Helper()
	b.check(chromedp.Do(b.ctx, chromedp.KeyEvent(key, chromedp.KeyModifiers(modifiers...))))
}

// click presses the mouse on an element, at a share of its width.
func (b *browser) click(selector string, share float64) {
	b.t.Helper()
	var x, y float64
	must(fmt.Sscan(b.eval(fmt.Sprintf(`(box => [box.x + %v*box.width, box.y + box.height/2].join(" "))(document.querySelector(%q).getBoundingClientRect())`, share, selector)), &x, &y))
	b.check(chromedp.Do(b.ctx, chromedp.MouseClickXY(x, y)))
}

// shows wants the text of the elements, with " | " between them, to contain each of want.
func (b *browser) shows(selector string, want ...string) {
	b.t.Helper()
	got := b.eval(fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.innerText ?? e.textContent).join(" | ")`, selector))
	for _, text := range want {
		if !strings.Contains(got, text) {
			b.t.Errorf("%s shows %q, without %q", selector, got, text)
		}
	}
}

func (b *browser) counts(selector string, want int) {
	b.t.Helper()
	b.holds(fmt.Sprintf(`document.querySelectorAll(%q).length`, selector), fmt.Sprint(want))
}

func (b *browser) holds(expression, want string) {
	b.t.Helper()
	if got := b.eval(expression); got != want {
		b.t.Errorf("%s is %s, want %s", expression, got, want)
	}
}
