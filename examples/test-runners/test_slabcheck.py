"""Copy this beside your solver.toml. pytest shows slabcheck's diagnosis when the test fails."""

import subprocess
from pathlib import Path


def test_the_solver_converges_to_the_exact_solution():
    solver_file = Path(__file__).with_name("solver.toml")
    assert subprocess.call(["slabcheck", "verify", "--solver-file", solver_file]) == 0
