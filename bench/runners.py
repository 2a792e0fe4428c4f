"""Runs a problem on a library through the C driver, or on SciPy, and keeps the result only if it is right."""

import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.optimize._trlib import TRLIBQuadraticSubproblem
from scipy.optimize._trustregion_exact import IterativeSubproblem

from compare.libraries import UPSTREAM, UPSTREAM_ENVIRONMENT, link, run, shared

from .fits import Fit
from .problems import Problem

ROUNDS = int(os.environ.get("BENCH_ROUNDS", "3"))
BY_PRODUCTS = ("gltr", "glrt", "lstr", "lsrt", "l2rt")
ONE_THREAD = {"OMP_NUM_THREADS": "1", "OMP_THREAD_LIMIT": "1", "OPENBLAS_NUM_THREADS": "1"}


@dataclass
class Result:
    multiplier: float
    work: float
    seconds: float
    inside: float = 0
    one_pass: float = 0
    memory: float = 0
    entries: float = 0


def tolerance(package: str) -> float:
    return 1e-6 if package in (*BY_PRODUCTS, "trek", "nrek") else 1e-8


class Drivers:
    def __init__(self, build: Path, folder: Path) -> None:
        def built(name: str, libraries: list[str], tag: str) -> Path:
            source = Path(__file__).resolve().parent / f"{name}.c"
            return link(source, build, ["-O3", "-march=native", *libraries, "-ldl"], folder / f"{name}-{tag}")

        self.folder, self.builds = folder, {"double": build, "quadruple": build.with_name(f"{build.name}-quadruple")}
        self.programs = {
            (name, is_ours): built(name, shared(build if is_ours else UPSTREAM), str(is_ours))
            for name in ("driver", "least_squares")
            for is_ours in (True, False)
        }
        try:
            self.cholmod: Path | None = built("cholmod", ["-lcholmod"], "rival")
        except subprocess.CalledProcessError:
            print("CHOLMOD is left out: it needs Debian's libsuitesparse-dev and libopenblas0-serial, or the like.")
            self.cholmod = None

    def load(self, problem: Problem | Fit) -> None:
        self.problem = problem
        if isinstance(problem, Problem):
            problem.write(self.folder / "problem")

    def run(self, is_ours: bool, package: str, *settings: str) -> Result | None:
        """Ours runs on one thread unless the settings say otherwise, as the rivals do."""
        problem = self.problem
        if isinstance(problem, Fit):
            problem.write(self.folder / "problem", package)
        program = self.programs["least_squares" if isinstance(problem, Fit) else "driver", is_ours]
        repeats = min(2000, max(1, 200_000 // problem.entries))
        environment, patience = (ONE_THREAD, 600) if is_ours else (ONE_THREAD | UPSTREAM_ENVIRONMENT, 20)
        try:
            printed = run(
                [program, "problem", "answer", package, repeats, *settings], self.folder, environment, patience
            )
            status, *numbers = map(float, printed.splitlines()[-1].split())
        except (subprocess.SubprocessError, ValueError, IndexError):
            return None
        result, answer = Result(*numbers), np.fromfile(self.folder / "answer")
        if isinstance(problem, Fit):
            right = problem.solved_by(answer, package, tolerance(package))
        elif package == "dps":
            right = problem.fits_own_norm(answer, result.multiplier)
        else:
            right = problem.solved_by(answer, result.multiplier, package in ("glrt", "rqs", "nrek"), tolerance(package))
        return result if status == 0 and (right or any(word.startswith("once") for word in settings)) else None

    def best_of_ours(self, package: str, *settings: str, rounds: int = ROUNDS) -> Result:
        best = fastest([self.run(True, package, *settings) for _ in range(rounds)])
        if best is None:
            raise SystemExit(f"{package} gave a wrong answer on {self.problem.name}")
        return best

    def run_cholmod(self, multiplier: float) -> Result | None:
        """One analysis, factorization and solve at this multiplier, if that leaves H + multiplier M definite."""
        try:
            printed = run([self.cholmod, "problem", multiplier + 1e-9], self.folder, ONE_THREAD) if self.cholmod else ""
            seconds, entries = map(float, printed.split())
        except (subprocess.SubprocessError, ValueError):
            return None
        return Result(multiplier, 1, seconds, entries=entries)

    def time_each_method(self, variant: str) -> dict[str, float]:
        build, source = self.builds[variant], Path(__file__).resolve().parent / "precision.c"
        flags = ["-DREAL_128"] * (variant == "quadruple") + shared(build, f"galahad_{variant}")
        printed = run([link(source, build, flags, self.folder / variant)], self.folder, ONE_THREAD)
        return {name: float(seconds) for name, seconds in map(str.split, printed.splitlines())}

    def rival_settings(self, package: str) -> list[tuple[str, ...]]:
        """Those that may be upstream's fastest: stored vectors, or each factorization and order that suits."""
        problem = self.problem
        if package in BY_PRODUCTS:
            return [(), (f"extra={min(1000, 2**25 // problem.n)}",)]
        if isinstance(problem, Fit):
            return [(), ("augmented",)]
        if package == "dps":
            return [(), ("solver=sytr",)] if problem.dense else [()]
        entries, is_free = problem.hessian.tocoo(), problem.constraints is None
        suits = {
            ("dense",): is_free and problem.n <= 200,
            ("solver=potr", "natural"): is_free and problem.n <= 2000,
            ("solver=pbtr", "natural"): is_free and np.max(entries.row - entries.col) <= 300,
            ("natural",): problem.name.startswith("arrow"),
        }
        return [(), *(setting for setting, suitable in suits.items() if suitable)]

    def race(self, package: str) -> tuple[Result, Result | None]:
        """The two libraries in turn. Upstream's fastest setting counts."""
        ours, theirs, choices = [], [], self.rival_settings(package)
        for _ in range(ROUNDS):
            ours.append(self.best_of_ours(package, rounds=1))
            results = [self.run(False, package, *choice) for choice in choices]
            theirs += results
            winner = fastest(results)
            choices = [choices[results.index(winner)]] if winner else []
        return min(ours, key=lambda result: result.seconds), fastest(theirs)


def fastest(results: list[Result | None]) -> Result | None:
    return min(filter(None, results), key=lambda result: result.seconds, default=None)


def suits_scipy(package: str, problem: Problem) -> bool:
    plain = problem.norm is None and problem.constraints is None
    return plain and (package == "gltr" or (package == "trs" and problem.dense))


def run_scipy(package: str, problem: Problem) -> tuple[float, float]:
    """The seconds of trust-krylov's or trust-exact's subproblem solver, when asked for the accuracy of the other
    two; and its relative residual if it stops short of that, or else 0."""
    c, h = problem.gradient, problem.hessian.toarray() if problem.dense and package == "trs" else problem.hessian
    start = time.perf_counter()
    if package == "gltr":
        solver = TRLIBQuadraticSubproblem(0 * c, lambda _: 0.0, lambda _: c, None, lambda _, v: h @ v, 1.5e-8, 1.5e-8)
    else:
        solver = IterativeSubproblem(0 * c, lambda _: 0.0, lambda _: c, lambda _: h, None, 1e-9, 1e-16, 100)
    for radius in problem.radii:
        x, _ = solver.solve(radius)
    seconds = time.perf_counter() - start
    inside = np.linalg.norm(x) < problem.radii[-1] * (1 - 1e-6)
    multiplier = 0.0 if inside else float(-x @ (h @ x + c) / (x @ x))
    right = problem.solved_by(x, multiplier, False, tolerance(package))
    return seconds, 0 if right else float(np.linalg.norm(h @ x + multiplier * x + c) / np.linalg.norm(c))
