"""Solve a hop-constrained spanning tree with HiGHS.

usage: model.py MATRIX HOPS depths|flows

MATRIX has the weights, with the root first. Prints the optimum, and the seconds
spent inside the solver.
"""

import sys
import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix


class Model:
    """Collects variables between 0 and 1, and rows, a block at a time."""

    def __init__(self):
        self.cost, self.whole, self.low, self.high, self.entries = [], [], [], [], []

    def variables(self, cost, whole):
        first = len(self.cost)
        self.cost.extend(cost)
        self.whole.extend([whole] * len(cost))
        return np.arange(first, len(self.cost))

    def rows(self, count, low, high):
        first = len(self.low)
        self.low.extend([low] * count)
        self.high.extend([high] * count)
        return np.arange(first, len(self.low))

    def put(self, rows, variables, value):
        self.entries.append((rows, variables, np.full(len(rows), value)))

    def at_most(self, lesser, greater):
        rows = self.rows(len(lesser), -np.inf, 0)
        self.put(rows, lesser, 1)
        self.put(rows, greater, -1)

    def solve(self):
        rows, variables, values = (np.concatenate(part) for part in zip(*self.entries))
        matrix = coo_matrix((values, (rows, variables)), shape=(len(self.low), len(self.cost)))
        return milp(
            self.cost, integrality=self.whole, bounds=Bounds(0, 1),
            constraints=LinearConstraint(matrix, self.low, self.high), options={"mip_rel_gap": 0},
        )


def build(weights, hops, flows):
    n, to_root, between = len(weights) - 1, weights[0, 1:], weights[1:, 1:]
    # An arc is of use only if it is cheaper than its head's edge to the root.
    tail, head = np.nonzero((between < to_root) & ~np.eye(n, dtype=bool))
    model = Model()
    # at[h][v] puts v at depth h + 1, and arc[h] are the arcs out of that depth.
    at = [model.variables(to_root, 1)] + [model.variables(np.zeros(n), 1) for _ in range(hops - 2)]
    arc = [model.variables(between[tail, head], 0) for _ in range(hops - 1)]
    one_parent = model.rows(n, 1, 1)
    model.put(one_parent, at[0], 1)
    for h in range(hops - 1):
        model.put(one_parent[head], arc[h], 1)
        model.at_most(arc[h], at[h][tail])
        if h + 1 < len(at):
            arrives = model.rows(n, 0, 0)
            model.put(arrives[head], arc[h], 1)
            model.put(arrives, at[h + 1], -1)
    # A unit of flow to each vertex k makes the linear program as strong as that
    # of directed cuts. At two hops the rows above say the same already.
    for k in range(n if flows and hops > 2 else 0):
        onward, last = (tail != k) & (head != k), head == k
        passing, reached = model.variables(np.zeros(n), 0), np.arange(n)
        model.at_most(passing, at[0])
        for h in range(hops - 1):
            balance = model.rows(n, 0, 0)
            model.put(balance[reached], passing, 1)
            model.put(balance[tail[last]], arc[h][last], -1)
            if h + 2 < hops:
                passing, reached = model.variables(np.zeros(onward.sum()), 0), head[onward]
                model.at_most(passing, arc[h][onward])
                model.put(balance[tail[onward]], passing, -1)
    return model


def main(path, hops, kind):
    model = build(np.loadtxt(path), int(hops), kind == "flows")
    start = time.perf_counter()
    result = model.solve()
    if result.status != 0:
        sys.exit(result.message)
    print(round(result.fun), time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
