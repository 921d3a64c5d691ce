// Package problem models the 2-hop (1,α)-minimum spanning tree problem: in a
// complete graph whose edges weigh 1 or α, find a cheapest spanning tree in
// which every vertex is at most two edges from the root.
//
// The definitions are those of Section 2 of Shi, Neumann and Wang, "Time
// Complexity Analysis of Evolutionary Algorithms for 2-Hop (1,2)-Minimum
// Spanning Tree Problem", Theoretical Computer Science, 2021,
// doi:10.1016/j.tcs.2021.09.003.
//
// That problem is the default. [Instance.WithHops] sets another limit, and
// [NewWeighted] and [FromPlaces] give other weights. Methods of an [EdgeSet] or a
// [Tree] that speak of hops mean two; those of an [Instance] mean its own limit.
//
// Vertices are the integers 0 to n, and 0 is the [Root]. Constructors check
// their input and return errors. Accessors take vertices that exist, as a slice
// takes indices that exist.
package problem
