"""Connects OpenMC to slabcheck: python3 adapter.py PROBLEM.json RESULT.csv [PARTICLES]

The slab lies along z, and particles have one energy group and the speed 1.
"""

import json
import os
import sys

import numpy as np
import openmc
from openmc import stats

BATCHES = 50
# The density at the final time is the mean over this share of it to either side.
WINDOW = 0.01
ENDS = {"mirror": "reflective", "periodic": "periodic"}


def medium(p):
    """One cell and one material for each layer."""
    groups = openmc.mgxs.EnergyGroups([0, 2e7])
    library = openmc.MGXSLibrary(groups)
    planes = [openmc.ZPlane(z) for z in [p["left"]] + [layer["until"] for layer in p["layers"]]]
    planes[0].boundary_type = ENDS.get(p["left_end"], "vacuum")
    planes[-1].boundary_type = ENDS.get(p["right_end"], "vacuum")
    cells = []
    for i, layer in enumerate(p["layers"]):
        absorption = max(layer["absorption"], 1e-9)  # A true void crashes it.
        data = openmc.XSdata(f"layer{i}", groups)
        data.order = 0
        data.set_total([absorption + layer["scattering"]])
        data.set_absorption([absorption])
        data.set_scatter_matrix(np.full((1, 1, 1), layer["scattering"]))
        data.set_inverse_velocity([1.0])
        library.add_xsdata(data)
        material = openmc.Material()
        material.add_macroscopic(data.name)
        cells.append(openmc.Cell(fill=material, region=+planes[i] & -planes[i + 1]))
    library.export_to_hdf5("mgxs.h5")
    os.environ["OPENMC_MG_CROSS_SECTIONS"] = os.path.abspath("mgxs.h5")
    return openmc.Geometry(cells), openmc.Materials(cell.fill for cell in cells)


def births(p, until):
    """An isotropic psi has the density 2 psi, and as an inflow the current psi/2."""
    def born(strength, low, high, lasting, angle=None):
        timed = lasting and not p["steady"]
        return openmc.IndependentSource(
            space=stats.Box((0, 0, low), (0, 0, high)), angle=angle, energy=stats.Discrete([1e6], [1]),
            time=stats.Uniform(0, until) if timed else None, strength=strength * (until if timed else 1))

    for layer in p["layers"]:
        for key in ("source", "initial"):
            mass = 2 * layer[key][0] * (layer["until"] - layer["from"])
            yield born(mass, layer["from"], layer["until"], key == "source")
    for side, sign in (("left", 1), ("right", -1)):
        angle = stats.PolarAzimuthal(stats.PowerLaw(0, 1, 1), reference_uvw=(0, 0, sign))
        inside = p[side] + sign * 1e-9
        yield born(p[side + "_inflow"][0] / 2, inside, inside, True, angle)


def solve(p, particles):
    """The density and its standard error in each cell."""
    window = [p["final_time"] * (1 - WINDOW), p["final_time"] * (1 + WINDOW)]
    sources = [source for source in births(p, window[1]) if source.strength > 0]
    settings = openmc.Settings(run_mode="fixed source", energy_mode="multi-group", source=sources,
                               batches=BATCHES, particles=particles // BATCHES, output={"summary": False})
    tally = openmc.Tally()
    tally.scores = ["flux"]
    mesh = openmc.RegularMesh()
    mesh.dimension, mesh.lower_left, mesh.upper_right = (1, 1, p["cells"]), (-1e9, -1e9, p["left"]), (1e9, 1e9, p["right"])
    tally.filters = [openmc.MeshFilter(mesh)] + ([] if p["steady"] else [openmc.TimeFilter(window)])
    volume = p["dx"] * (1 if p["steady"] else window[1] - window[0])
    with openmc.StatePoint(openmc.Model(*medium(p), settings, [tally]).run(threads=1, output=False)) as result:
        found = result.get_tally(id=tally.id)
        return found.mean.ravel() / volume, found.std_dev.ravel() / volume


with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
out = os.path.abspath(sys.argv[2])
os.chdir(os.path.dirname(out))
density, sigma = solve(problem, int(sys.argv[3]) if len(sys.argv) > 3 else 200_000)
np.savetxt(out, np.column_stack([problem["x"], density, sigma]), header="x u0 u0_sigma", comments="")
