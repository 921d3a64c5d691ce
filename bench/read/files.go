package main

import (
	"fmt"
	"io"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/internal/support/seed"
)

// A kind is one way to write a list of edges.
type kind struct {
	name string
	// line is the format of an edge between two numbers.
	line string
	// arguments tell read_edgelist how to read it.
	arguments string
}

var kinds = []kind{
	{"numbers", "%d %d\n", "nodetype=int"},
	{"weighted", "%d,%d,1.0\n", "delimiter=',', nodetype=int, data=[('weight', float)]"},
	{"names", "user%d\tuser%d\n", "nodetype=str"},
}

// write lists uniform pairs of edges/10 vertices, in no order, which is the worst
// for the cache. A few pairs come twice.
func (k kind) write(path string, edges int) error {
	r, n := seed.Rand(seed.Default), edges/10
	return atomicfile.Write(path, func(w io.Writer) error {
		for range edges {
			u := r.IntN(n)
			if _, err := fmt.Fprintf(w, k.line, u, (u+1+r.IntN(n-1))%n); err != nil {
				return err
			}
		}
		return nil
	})
}
