"""The paper's edge-based (1+1) EA from DEAP's own parts. See docs/protocol.md.

    twohop audit --algorithm ea -- python3 examples/deap_ea.py
"""

import json
import random
import sys
from itertools import compress

from deap import base, creator, tools

creator.create("FitnessMin", base.Fitness, weights=(-1.0,))
creator.create("Individual", list, fitness=creator.FitnessMin)


def near(request, x):
    """Returns the parent of each vertex that is within the hop limit."""
    chosen, parents = list(compress(request["edges"], x)), {0: 0}
    arcs = chosen + [(v, u) for u, v in chosen]
    for _ in range(min(request["hops"], request["n"])):
        parents.update({v: u for u, v in arcs if u in parents and v not in parents})
    return parents


def evaluate(request, x):
    n, cost = request["n"], sum(compress(request["weights"], x))
    too_far, excess = n + 1 - len(near(request, x)), max(sum(x) - n, 0)
    return (cost + request["penalty"] * (2 * too_far + excess),)


def mutate(x):
    # A plain copy: toolbox.clone, which is deepcopy, takes several times as long.
    return tools.mutFlipBit(creator.Individual(x), indpb=1 / len(x))[0]


def evolve(request):
    """Yields the start, and then each accepted offspring that differs from its parent."""
    x = creator.Individual(request["x"] or tools.initRepeat(
        list, lambda: random.randrange(2), len(request["edges"])))
    x.fitness.values = evaluate(request, x)
    yield 1, None, x
    for evaluations in range(2, request["budget"] + 1):
        y = mutate(x)
        y.fitness.values = evaluate(request, y)
        # Of equals, selBest takes the first. The other order would be < for ≤.
        (survivor,) = tools.selBest([y, x], 1)
        if survivor != x:
            yield evaluations, x, survivor
        x = survivor


def solve(request):
    """Reports each tree that is cheaper than all before it."""
    improvements, target = [], request["target_cost"]
    best = request.get("forbidden", float("inf"))  # a feasible tree costs less
    n = request["n"]
    for evaluations, _, x in evolve(request):
        (value,), parents = x.fitness.values, near(request, x)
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
        return {"fitness": evaluate(request, request["x"])}
    if op == "dominates":  # DEAP's greater fitness is the better one
        y, z = creator.FitnessMin(request["y"]), creator.FitnessMin(request["z"])
        return {"dominates": y >= z}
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
