// Package faults tests the tests. It plants one fault at a time in the shipped
// source, through go test -overlay, and wants a named check to fail. No file is
// changed, and no shipped code knows of it. See docs/testing.md.
package faults
