// Package version names the build, for --version and for stored results.
package version

import "runtime/debug"

const module = "github.com/twohop/twohop"

// String returns the version that the Go tool recorded for this module, whether
// it is the main module or a dependency, or "devel" if it recorded none.
func String() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append(info.Deps, &info.Main) {
			if m.Path == module && m.Version != "" && m.Version != "(devel)" {
				return m.Version
			}
		}
	}
	return "devel"
}
