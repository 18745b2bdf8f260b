"""Connects a solver to slabcheck: python3 adapter.py PROBLEM.json RESULT.csv

The equation is  d(psi)/dt + mu d(psi)/dx + absorption psi = scattering (u0/2 - psi) + source,
and the moments u_k are the integrals of mu^k psi over [-1, 1].
"""

import json
import sys


# ---- Change from here: call your own solver, and return one row [u0, u1, ...] for each cell. ----
def solve(p):
    """A stand-in: steady discrete ordinates, upwind, by source iteration."""
    cells, mu, weights = p["cells"], p["mu"], p["weights"]
    psi = [[0.0] * cells for _ in mu]
    u0, change = [0.0] * cells, 1.0
    while change > 1e-11:
        for i, m in enumerate(mu):
            side, sweep = ("left", range(cells)) if m > 0 else ("right", range(cells - 1, -1, -1))
            value = psi[-1 - i][sweep[0]] if p[side + "_end"] == "mirror" else p[side + "_inflow"][i]
            stream = abs(m) / p["dx"]
            for j in sweep:
                gain = p["source"][j][i] + p["scattering"][j] * u0[j] / 2
                value = (stream * value + gain) / (stream + p["absorption"][j] + p["scattering"][j])
                psi[i][j] = value
        before, u0 = u0, [sum(w * f for w, f in zip(weights, cell)) for cell in zip(*psi)]
        change = max(abs(a - b) for a, b in zip(u0, before))
    return [[sum(w * m**k * f for w, m, f in zip(weights, mu, cell)) for k in range(p["moments"])]
            for cell in zip(*psi)]
# ---- to here. ----


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        problem = json.load(file)
    rows = solve(problem)
    places = problem["edges"] if len(rows) == problem["cells"] + 1 else problem["x"]
    with open(sys.argv[2], "w", encoding="utf-8") as file:
        print("x", *(f"u{k}" for k in range(len(rows[0]))), sep=",", file=file)
        for x, row in zip(places, rows):
            print(x, *map(float, row), sep=",", file=file)
