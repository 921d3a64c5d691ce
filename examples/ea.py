"""The paper's edge-based (1+1) EA in plain Python. See docs/protocol.md.

    twohop audit --algorithm ea -- python3 examples/ea.py
"""

import json
import random
import sys


def fitness(request, x):
    """Returns f(x), and the parent of each vertex that is within the hop limit."""
    n, cost = request["n"], 0
    neighbours = [[] for _ in range(n + 1)]
    for (u, v), weight, chosen in zip(request["edges"], request["weights"], x):
        if chosen:
            cost += weight
            neighbours[u].append(v)
            neighbours[v].append(u)
    parents, rim = {0: 0}, [0]
    for _ in range(min(request["hops"], n)):
        reached = {v: u for u in rim for v in neighbours[u] if v not in parents}
        parents.update(reached)
        rim = reached
    too_far, excess = n + 1 - len(parents), max(sum(x) - n, 0)
    return cost + request["penalty"] * (2 * too_far + excess), parents


def mutate(x):
    rate = 1 / len(x)
    return [1 - bit if random.random() < rate else bit for bit in x]


def evolve(request):
    """Yields the start, and then each accepted offspring that differs from its parent."""
    x = request["x"] or [random.randrange(2) for _ in request["edges"]]
    value, _ = fitness(request, x)
    yield 1, None, x
    for evaluations in range(2, request["budget"] + 1):
        y = mutate(x)
        if y != x:  # a copy needs no new value, but counts as an evaluation
            new_value, _ = fitness(request, y)
            if new_value <= value:
                yield evaluations, x, y
                x, value = y, new_value


def solve(request):
    """Reports each tree that is cheaper than all before it."""
    improvements, target = [], request["target_cost"]
    best = request.get("forbidden", float("inf"))  # a feasible tree costs less
    n = request["n"]
    for evaluations, _, x in evolve(request):
        value, parents = fitness(request, x)
        if sum(x) == n and len(parents) == n + 1 and value < best:
            best, tree = value, [parents[v] for v in range(1, n + 1)]
            improvements.append({"evaluations": evaluations, "parents": tree})
            if target is not None and value <= target:
                return {"evaluations": evaluations, "improvements": improvements}
    return {"evaluations": request["budget"], "improvements": improvements}


def answer(request):
    op = request["op"] if request["algorithm"] == "ea" else None
    if "seed" in request:
        random.seed(request["seed"])
    if op == "fitness":
        return {"fitness": [fitness(request, request["x"])[0]]}
    if op == "dominates":
        return {"dominates": request["y"][0] <= request["z"][0]}
    if op == "mutate":
        return {"offspring": [mutate(request["x"]) for _ in range(request["count"])]}
    if op == "run":
        return {"changes": [{"evaluations": k, "parent": x, "population": [y]}
                            for k, x, y in evolve(request)]}
    if op == "solve":
        return solve(request)
    return {"unsupported": True}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
