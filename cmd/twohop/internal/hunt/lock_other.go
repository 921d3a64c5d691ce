//go:build !(linux || darwin || freebsd || netbsd || openbsd)

package hunt

// lock leaves it to [Save] to find that another hunt has been there.
func lock(string) (release func(), busy bool) { return func() {}, false }
