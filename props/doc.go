// Package props states the paper's claims as checks, and searches for cases
// that break them.
//
// A [Claim] is a statement with a check of one [Case]. [Verify] feeds the check
// every case up to some size and samples of larger ones, and computes a verdict.
// [Claims] lists the paper's claims, and a conjecture of your own is a Claim like
// any other. The checks call the code of package solver, and judge it by plain
// definitions that share nothing with it. They stand in the folder internal/claims,
// in files that follow the paper; this package is the search.
//
// The paper is Shi, Neumann and Wang, "Time Complexity Analysis of Evolutionary
// Algorithms for 2-Hop (1,2)-Minimum Spanning Tree Problem", Theoretical Computer
// Science, 2021, doi:10.1016/j.tcs.2021.09.003. See docs/claims.md.
package props
