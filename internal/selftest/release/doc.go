// Package release holds what the released command printed, and tests that today's
// command prints the same values. See docs/testing.md.
package release
