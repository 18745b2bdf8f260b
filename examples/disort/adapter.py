"""Connects PythonicDISORT to slabcheck: python3 adapter.py PROBLEM.json RESULT.csv"""

import json
import sys

import numpy as np
from PythonicDISORT import pydisort


def from_top(p, top, bottom, flip):
    """The moments at the centres, with the given end as the top. DISORT's mu points up, against the depth."""
    layers = p["layers"][::flip]
    absorption, scattering = (np.array([layer[key] for layer in layers]) for key in ("absorption", "scattering"))
    total = absorption + scattering
    tau = np.cumsum(total * [layer["until"] - layer["from"] for layer in layers])
    n = p["directions"]
    beta = np.pad(p["legendre"] or [1.0], (0, n))[:n] / (2 * np.arange(n) + 1)
    # Its source is Planck's function, which it multiplies by the absorbed share.
    planck = np.array([layer["source"][:1] for layer in layers]) / absorption[:, None]
    cosine = p[top + "_beam"] or 1.0
    beam = p[top + "_current"] / cosine
    psi = pydisort(tau, scattering / total, n, np.tile(beta, (len(tau), 1)), cosine, 2 * np.pi * beam, 0,
                   b_neg=p[top + "_inflow"][0], b_pos=p[bottom + "_inflow"][0], s_poly_coeffs=planck, only_flux=True)[3]
    cells = (np.add(p["absorption"], p["scattering"]) * p["dx"])[::flip]
    depth = np.cumsum(cells) - cells / 2
    mu, weights = np.array(p["mu"][n // 2 :]), np.tile(p["weights"][n // 2 :], 2)
    powers = np.arange(p["moments"])
    diffuse = psi(depth).T @ (weights[:, None] * (flip * np.concatenate([-mu, mu]))[:, None] ** powers)
    return (diffuse + np.outer(beam * np.exp(-depth / cosine), (flip * cosine) ** powers))[::flip]


with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
if problem["left_end"] == problem["right_end"] == "beam":
    sys.exit(77)
ends = ("right", "left", -1) if problem["right_end"] == "beam" else ("left", "right", 1)
np.savetxt(sys.argv[2], np.column_stack([problem["x"], from_top(problem, *ends)]))
