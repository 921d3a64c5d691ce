package problem

import (
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// FromGraph returns the instance whose cheap edges are the edges of g, with the
// node of ID root as its root. The other vertices are numbered in the order of
// their IDs, and every vertex is named by its ID. Self-loops are left out.
//
// If g is weighted, its edges must weigh 1 or alpha, and only the former are
// cheap.
func FromGraph(g graph.Undirected, root, alpha int64) (*Instance, error) {
	if g == nil || g.Node(root) == nil {
		return nil, fmt.Errorf("the graph has no node %d to be the root", root)
	}
	ids := []int64{root}
	for _, node := range graph.NodesOf(g.Nodes()) {
		if node.ID() != root {
			ids = append(ids, node.ID())
		}
	}
	slices.Sort(ids[1:])
	vertex, names := make(map[int64]int, len(ids)), make([]string, len(ids))
	for v, id := range ids {
		vertex[id], names[v] = v, strconv.FormatInt(id, 10)
	}

	var cheap []Edge
	for u, id := range ids {
		for _, node := range graph.NodesOf(g.From(id)) {
			v := vertex[node.ID()]
			if v <= u {
				continue
			}
			switch w := edgeWeight(g, id, node.ID()); w {
			case 1:
				cheap = append(cheap, Edge{u, v})
			case float64(alpha):
			default:
				return nil, fmt.Errorf("edge %d-%d weighs %g, which is neither 1 nor %d", id, node.ID(), w, alpha)
			}
		}
	}
	in, err := New(len(ids)-1, alpha, cheap)
	if err != nil {
		return nil, err
	}
	return in.WithNames(names)
}

func edgeWeight(g graph.Undirected, u, v int64) float64 {
	if weighted, ok := g.(graph.Weighted); ok {
		w, _ := weighted.Weight(u, v)
		return w
	}
	return 1
}

// TreeGraph returns the spanning tree t as a gonum graph with the instance's
// weights. If every vertex is named by a whole number, as after [FromGraph],
// those numbers are the node IDs. Otherwise the ID of vertex v is v.
func (in *Instance) TreeGraph(t Tree) graph.WeightedUndirected {
	nodes := in.nodes()
	g := simple.NewWeightedUndirectedGraph(0, 0)
	g.AddNode(nodes[Root])
	for _, e := range t.Edges() {
		g.SetWeightedEdge(g.NewWeightedEdge(nodes[e.U], nodes[e.V], in.Amount(in.Weight(e.U, e.V)).Float64()))
	}
	return g
}

func (in *Instance) nodes() []simple.Node {
	byName, byNumber := make([]simple.Node, in.N()+1), make([]simple.Node, in.N()+1)
	numeric := true
	for v := range byName {
		id, err := strconv.ParseInt(in.Name(v), 10, 64)
		numeric = numeric && err == nil && strconv.FormatInt(id, 10) == in.Name(v)
		byName[v], byNumber[v] = simple.Node(id), simple.Node(v)
	}
	if numeric {
		return byName
	}
	return byNumber
}
