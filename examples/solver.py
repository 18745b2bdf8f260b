#!/usr/bin/env python3
"""A small moment solver for slabcheck to verify. It needs Python 3.11 and nothing else.

    slabcheck verify --solver 'python3 examples/solver.py {case} {out}'

It solves P_N and M_N with the Rusanov flux and backward Euler for the sources, in the
monomial moments u_k = <mu^k psi>. That is not slabcheck's scheme, and need not be.
"""

import ast
import math
import re
import sys
import tomllib
from operator import mul

FUNCTIONS = {name: getattr(math, name) for name in "exp log sqrt sin cos sinh cosh tanh".split()}
FUNCTIONS.update(abs=abs, min=min, max=max, step=lambda z: float(z >= 0))
ARITHMETIC = (ast.Expression, ast.BinOp, ast.UnaryOp, ast.Call, ast.Name, ast.Load, ast.Constant,
              ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UAdd, ast.USub)


def unsupported(what):
    print(f"not supported: {what}", file=sys.stderr)
    sys.exit(77)


def formula(text, constants):
    """The function of (t, x, mu) that a case file's expression stands for."""
    tree = ast.parse(" ".join(str(text).replace("^", "**").split()), mode="eval")
    known = {**constants, **FUNCTIONS}
    # Only numbers, known names and arithmetic get past this loop, so a case cannot run code.
    for node in ast.walk(tree):
        if (not isinstance(node, ARITHMETIC)
                or isinstance(node, ast.Name) and node.id not in (*known, "t", "x", "mu")
                or isinstance(node, ast.Constant) and type(node.value) not in (int, float)):
            sys.exit(f"not an arithmetic expression: {text}")
        if isinstance(node, ast.Constant):
            node.value = float(node.value)
    return eval(f"lambda t=0.0, x=0.0, mu=0.0: {ast.unparse(tree)}", {**known, "__builtins__": {}})


def dot(a, b):
    return sum(map(mul, a, b))


def legendre(n):
    """The coefficients of P_n, lowest power first."""
    before, p = [0.0], [1.0]
    for k in range(n):
        before, p = p, [((2 * k + 1) * a - k * b) / (k + 1) for a, b in zip([0] + p, before + [0, 0])]
    return p


def gauss(n):
    """Gauss-Legendre nodes and weights on [-1, 1]."""
    for i in range(n):
        mu = math.cos(math.pi * (i + 0.75) / (n + 0.5))
        for _ in range(6):
            before, p = 1.0, mu
            for k in range(1, n):
                before, p = p, ((2 * k + 1) * mu * p - k * before) / (k + 1)
            slope = n * (before - mu * p) / (1 - mu * mu)
            mu -= p / slope
        yield mu, 2 / ((1 - mu * mu) * slope**2)


NODES, WEIGHTS = zip(*gauss(24))
POWERS = [[w * mu**k for mu, w in zip(NODES, WEIGHTS)] for k in range(32)]


def solve_linear(rows):
    """Gauss-Jordan elimination on the rows [A | b], for a positive definite A."""
    for i in range(len(rows)):
        pivot = [a / rows[i][i] for a in rows[i]]
        rows = [pivot if k == i else [a - row[i] * p for a, p in zip(row, pivot)] for k, row in enumerate(rows)]
    return [row[-1] for row in rows]


def entropy_closure(order):
    """The map from u to u_{N+1} for M_N, by Newton's method from the last call's multipliers."""
    size = order + 1
    basis = [[mu**k for k in range(size)] for mu in NODES]

    def moments(alpha):
        psi = [math.exp(min(dot(alpha, b), 500)) for b in basis]
        return [dot(row, psi) for row in POWERS[: 2 * size]]

    alpha = [math.log(0.5)] + [0.0] * order
    m = moments(alpha)

    def close(u):
        nonlocal alpha, m
        phi = [value / u[0] for value in u]
        for _ in range(500):
            if math.dist(m[:size], phi) < 1e-9:
                return u[0] * m[size]
            step = solve_linear([m[k : k + size] + [phi[k] - m[k]] for k in range(size)])
            for halvings in range(60):
                trial = [a + s / 2**halvings for a, s in zip(alpha, step)]
                m_trial = moments(trial)
                if m_trial[0] - dot(trial, phi) < m[0] - dot(alpha, phi) + 1e-12:
                    break
            alpha, m = trial, m_trial
        sys.exit(f"the entropy closure did not converge for the moments {u}")

    return close


def polynomial_closure(order):
    """The same for P_N, whose ansatz has no part along P_{N+1}."""
    p = legendre(order + 1)
    return lambda u: -dot(p, u) / p[-1]


def implicit_sources(u, q, absorbed, scattered, collision):
    """Backward Euler; q, absorbed and scattered include the step. Both operators are triangular."""
    v = []
    for k in range(len(u)):
        if collision == "isotropic":
            loss, gain = (1, v[0] / (k + 1) * (k % 2 == 0)) if k else (0, 0)
        else:
            loss, gain = k * (k + 1) / 2, k * (k - 1) / 2 * v[k - 2] if k > 1 else 0
        v.append((u[k] + q[k] + scattered * gain) / (1 + absorbed + scattered * loss))
    return v


def solve(case):
    """The rows x, u0, ..., uN at the final time."""
    constants = {"pi": math.pi}
    for name, text in case.get("constants", {}).items():
        constants[name] = formula(text, constants)()

    def read(table, key, default=0):
        return formula(case.get(table, {}).get(key, default), constants)

    model = re.fullmatch(r"M[1-3]|P([1-9]|1[0-5])", case["model"]) or unsupported(case["model"])
    collision = case.get("medium", {}).get("collision", "isotropic")
    if collision not in ("isotropic", "laplace-beltrami"):
        unsupported(f"the collision operator {collision}")
    order = int(model[0][1:])
    closure = entropy_closure if model[0][0] == "M" else polynomial_closure

    def moments(psi, t, x):
        values = [psi(t, x, mu) for mu in NODES]
        return [dot(row, values) for row in POWERS[: order + 1]]

    left, right, cells = read("domain", "left")(), read("domain", "right")(), round(read("domain", "cells")())
    dx = (right - left) / cells
    centres = [left + (j + 0.5) * dx for j in range(cells)]
    initial = read("initial", "psi")
    u = [moments(initial, 0, x) for x in centres]
    if pulse := case["initial"].get("delta"):
        place = (formula(pulse["x"], constants)() - left) / dx
        weight = formula(pulse["weight"], constants)()
        half = moments(lambda t, x, mu: weight / dx / 2, 0, 0)
        for j in (int(place - 1e-7), int(place + 1e-7)):  # two cells, if it sits on their edge
            u[j] = [a + b for a, b in zip(u[j], half)]

    def ghost(side, x, inner, opposite):
        if case["boundary"].get("periodic"):
            return lambda t: u[opposite]
        if case["boundary"].get(side) == "mirror":
            return lambda t: [(-1) ** k * value for k, value in enumerate(u[inner])]
        psi = read("boundary", side)
        return lambda t: moments(psi, t, x)

    left_ghost, right_ghost = ghost("left", left, 0, -1), ghost("right", right, -1, 0)
    absorption, scattering, source = (read("medium", key) for key in ("absorption", "scattering", "source"))
    closures = [closure(order) for _ in range(cells + 2)]
    final = read("time", "final")()
    steps = math.ceil(final / (read("time", "cfl", 0.45)() * dx))
    for n in range(steps):
        dt = final / steps
        t = (n + 1) * dt
        padded = [left_ghost(n * dt), *u, right_ghost(n * dt)]
        flux = [v[1:] + [close(v) if any(v) else 0.0] for v, close in zip(padded, closures)]
        # No wave is faster than 1, so that is the viscosity.
        faces = [[(f + g + a - b) / 2 for f, g, a, b in zip(flux[j], flux[j + 1], padded[j], padded[j + 1])]
                 for j in range(cells + 1)]
        for j, x in enumerate(centres):
            moved = [a - dt / dx * (g - f) for a, f, g in zip(u[j], faces[j], faces[j + 1])]
            q = [dt * value for value in moments(source, t, x)]
            u[j] = implicit_sources(moved, q, dt * absorption(t, x), dt * scattering(t, x), collision)
    return [[x, *v] for x, v in zip(centres, u)]


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: solver.py CASE.toml OUT.csv")
    with open(sys.argv[1], "rb") as file:
        result = solve(tomllib.load(file))
    with open(sys.argv[2], "w", encoding="utf-8") as file:
        print("x", *(f"u{k}" for k in range(len(result[0]) - 1)), sep=",", file=file)
        for row in result:
            print(*row, sep=",", file=file)
