"""The least-squares problems, and SciPy's solvers for them."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy.sparse as sp
from scipy.linalg import svd
from scipy.optimize._lsq.common import solve_lsq_trust_region
from scipy.sparse.linalg import lsmr


@dataclass
class Fit:
    """Each package gets the radius or the weight that gives about this multiplier."""

    name: str
    matrix: sp.csr_array
    multiplier: float

    def __post_init__(self) -> None:
        random = np.random.default_rng(self.matrix.nnz)
        self.b = self.matrix @ random.normal(size=self.n) + 0.01 * random.normal(size=self.matrix.shape[0])
        x = lsmr(self.matrix, self.b, self.multiplier**0.5, 1e-4, 1e-4)[0]
        self.length, self.misfit = float(np.linalg.norm(x)), float(np.linalg.norm(self.matrix @ x - self.b))

    @property
    def n(self) -> int:
        return int(self.matrix.shape[1])

    @property
    def entries(self) -> int:
        return int(self.matrix.nnz)

    def size(self, package: str) -> float:
        if package in ("lstr", "llst"):
            return self.length
        return self.multiplier / self.length / (self.misfit if package == "l2rt" else 1)

    def write(self, path: Path, package: str) -> None:
        """The file that least_squares.c reads."""
        with path.open("wb") as file:
            np.asarray(self.size(package)).tofile(file)
            for a in (self.matrix, sp.csr_array(self.matrix.T)):
                for values, kind in zip((a.shape[0], a.indptr, a.indices, a.data), "iiid", strict=True):
                    np.asarray(values, kind).tofile(file)
            self.b.tofile(file)

    def solved_by(self, x: np.ndarray, package: str, tolerance: float) -> bool:
        """The multiplier is taken from x, since GALAHAD misreports it."""
        r, length = self.matrix @ x - self.b, np.linalg.norm(x)
        gradient = self.matrix.T @ r
        multiplier = self.size(package) * length * (np.linalg.norm(r) if package == "l2rt" else 1)
        if package in ("lstr", "llst"):
            multiplier = -x @ gradient / length**2
            if not abs(length - self.length) <= tolerance * length:
                return False
        return bool(np.linalg.norm(gradient + multiplier * x) <= tolerance * np.linalg.norm(self.matrix.T @ self.b))

    def scipy_seconds(self, package: str) -> float | None:
        """lsmr, which has to be told the multiplier; or the exact solver of least_squares, on a dense matrix."""
        m, n = self.matrix.shape
        dense = self.matrix.toarray() if package == "llst" and self.entries == m * n else None
        start = time.perf_counter()
        if dense is not None:
            u, values, v = svd(dense, full_matrices=False)
            solve_lsq_trust_region(n, m, -u.T @ self.b, values, v.T, self.length, rtol=1e-10, max_iter=100)
        elif package == "lsrt":
            lsmr(self.matrix, self.b, self.multiplier**0.5, 1e-8, 1e-8, maxiter=10_000)
        else:
            return None
        return time.perf_counter() - start


def dense(m: int, n: int, multiplier: float) -> Fit:
    entries = np.random.default_rng(n).normal(size=(m, n)) * np.geomspace(1, 0.03, n) / max(m, n) ** 0.5
    return Fit(f"dense {m:,} x {n:,}", sp.csr_array(entries), multiplier)


def blur(sides: tuple[int, ...], multiplier: float) -> Fit:
    """A signal or an image is smoothed over five points in each direction."""
    matrix = sp.csr_array([[1.0]])
    for side in sides:
        line = sp.diags_array([0.06, 0.24, 0.4, 0.24, 0.06], offsets=range(-2, 3), shape=(side, side))
        matrix = sp.kron(matrix, line, "csr")
    return Fit(f"blur {' x '.join(f'{side:,}' for side in sides)}", sp.csr_array(matrix), multiplier)


def suite() -> Iterator[tuple[tuple[str, ...], Fit]]:
    yield from ((("lstr", "lsrt", "l2rt"), fit) for fit in (dense(60, 20, 1e-2), blur((200, 200), 1e-2)))
    direct = (dense(60, 20, 1e-2), dense(600, 100, 1e-3), blur((20_000,), 1e-4))
    yield from ((("llst", "llsr"), fit) for fit in direct)


def scale_suite() -> Iterator[Fit]:
    """A has a million entries, and then ten million."""
    yield from (blur((n,), 0.1) for n in (200_000, 2_000_000))
