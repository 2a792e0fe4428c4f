"""Solves problems through the wheel's own Python modules, whose library must lie under the given folder."""

import importlib
import sys
from pathlib import Path

import numpy as np

N = 30
DIAGONAL, GRADIENT = np.linspace(-1, 4, N), np.cos(np.arange(N))


def krylov(name: str, limit: tuple[float, ...], scaled: bool, diagonal: np.ndarray) -> None:
    module = importlib.import_module(f"galahad.{name}")
    module.load_options(module.initialize() | {"unitm": not scaled})
    status, r, vector = 1, GRADIENT.copy(), np.zeros(N)
    while status > 0:
        status, x, r, vector = module.solve_problem(status, N, *limit, r, vector)
        if status > 0:
            x[:] = np.nan
        if status == 2:
            vector = vector / 2
        elif status == 3:
            vector = diagonal * vector
        elif status > 3:
            r = GRADIENT.copy()
    inform = module.information()
    print(name, status, inform["obj"], inform["multiplier"])
    # The module passes a new x to each call, and upstream, which builds x up in it, returns rubbish.
    if sys.argv[2] == "ours":
        assert np.allclose((diagonal + inform["multiplier"] * (1 + scaled)) * x, -GRADIENT, atol=1e-6)
    module.terminate()


def direct(name: str, limit: tuple[float, ...]) -> None:
    module = importlib.import_module(f"galahad.{name}")
    options, each = module.initialize(), np.arange(N)
    problem = (N, *limit, 0.5, GRADIENT, N, DIAGONAL)
    norm, constraints = (N, np.linspace(1, 2, N)), (1, N, np.ones(N))
    module.load(N, "coordinate", N, each, each, None, options)
    print(name, *module.solve_problem(*problem))
    module.load_m(N, "coordinate", N, each, each, None, options)
    print(name, *module.solve_problem(*problem, *norm))
    module.load_a(1, "coordinate", N, 0 * each, each, None, options)
    print(name, *np.concatenate(module.solve_problem(*problem, *norm, *constraints)))
    inform = module.information()
    print(name, *(inform[field] for field in ("status", "obj", "x_norm", "multiplier", "hard_case")))
    module.terminate()


def golub_kahan(name: str, limit: tuple[float, ...]) -> None:
    module, a = importlib.import_module(f"galahad.{name}"), DIAGONAL + 3
    module.load_options(module.initialize())
    status, u, v = 1, GRADIENT.copy(), np.zeros(N)
    while status > 0:
        status, _, u, v = module.solve_problem(status, N, N, *limit, u, v)
        if status == 2:
            u = u + a * v
        elif status == 3:
            v = v + a * u
        elif status == 4:
            u = GRADIENT.copy()
    inform = module.information()
    print(name, status, inform["x_norm"], inform["r_norm"])
    module.terminate()


def from_entries(name: str, sizes: tuple[int, ...], function: str, *arguments: object) -> None:
    module, each = importlib.import_module(f"galahad.{name}"), np.arange(N)
    module.load(*sizes, "coordinate", N, each, each, None, module.initialize())
    print(name, *getattr(module, function)(*sizes, *arguments))
    inform = module.information()
    print(name, *(inform[field] for field in ("status", "x_norm", "multiplier")))
    module.terminate()


if __name__ == "__main__":
    for with_norm in (False, True):
        krylov("gltr", (1.0,), with_norm, DIAGONAL)
        krylov("gltr", (100.0,), with_norm, DIAGONAL + 3)
        krylov("glrt", (3.0, 1.0), with_norm, DIAGONAL)
    direct("trs", (1.0,))
    direct("rqs", (3.0, 1.0))
    golub_kahan("lstr", (0.5,))
    golub_kahan("lsrt", (3.0, 1.0))
    golub_kahan("l2rt", (3.0, 20.0, 0.0))
    from_entries("llst", (N, N), "solve_problem", 0.5, N, DIAGONAL + 3, GRADIENT)
    from_entries("llsr", (N, N), "solve_problem", 3.0, 1.0, N, DIAGONAL + 3, GRADIENT)
    from_entries("dps", (N,), "solve_tr_problem", 1.0, 0.5, GRADIENT, N, DIAGONAL)
    from_entries("trek", (N,), "solve_problem", N, DIAGONAL, GRADIENT, 1.0)
    from_entries("nrek", (N,), "solve_problem", N, DIAGONAL, GRADIENT, 3.0, 1.0)
    loaded = [line for line in Path("/proc/self/maps").read_text().splitlines() if "libgalahad_double" in line]
    assert loaded and all(sys.argv[1] in line for line in loaded), loaded
