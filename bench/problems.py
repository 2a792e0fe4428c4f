"""The problems, and the check of an answer."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy.sparse as sp
from scipy.spatial import Delaunay


@dataclass
class Problem:
    name: str
    hessian: sp.csr_array
    gradient: np.ndarray
    # Solved in turn on one handle. A regularised problem has power 3 and the weight 1 / radius.
    radii: tuple[float, ...]
    # The leftmost eigenvalue of (H, M), if it is known and there are no constraints.
    leftmost: float | None = None
    norm: np.ndarray | None = None
    constraints: sp.coo_array | None = None
    dense: bool = False

    @property
    def n(self) -> int:
        return self.gradient.size

    @property
    def entries(self) -> int:
        return int(self.hessian.nnz)

    def write(self, path: Path) -> None:
        """The file that driver.c reads."""
        h, a = self.hessian, sp.coo_array((0, self.n)) if self.constraints is None else self.constraints
        h.sort_indices()
        shape = [self.n, h.nnz, self.norm is not None, a.shape[0], a.nnz, len(self.radii), self.dense]
        norm = np.zeros(0) if self.norm is None else self.norm
        arrays = [shape, self.radii, self.gradient, norm, h.indptr, h.indices, h.data, a.row, a.col, a.data]
        with path.open("wb") as file:
            for values, kind in zip(arrays, "idddiidiid", strict=True):
                np.asarray(values, kind).tofile(file)

    def fits_own_norm(self, x: np.ndarray, multiplier: float) -> bool:
        """What holds for dps on the boundary whatever its pivots: x'(Hx + c) = -multiplier radius^2."""
        slope = x @ (self.hessian @ x + self.gradient)
        return bool(multiplier > 0 and np.isclose(slope, -multiplier * self.radii[-1] ** 2, rtol=1e-6))

    def solved_by(self, answer: np.ndarray, multiplier: float, regularised: bool, tolerance: float) -> bool:
        """Whether x and y, one after the other, meet the optimality conditions for the last radius."""
        x, y = answer[: self.n], answer[self.n :]
        m_x = x if self.norm is None else self.norm * x
        residual = self.hessian @ x + multiplier * m_x + self.gradient
        length, wanted = np.sqrt(x @ m_x), self.radii[-1] * (multiplier if regularised else 1)
        if self.constraints is not None:
            residual += self.constraints.T @ y
            if not np.linalg.norm(self.constraints @ x) <= tolerance * length:
                return False
        return bool(
            np.linalg.norm(residual) <= tolerance * (np.linalg.norm(self.gradient) + 1e-3 * length)
            and length <= wanted * (1 + tolerance)
            and (multiplier == 0 or length >= wanted * (1 - tolerance))
            and (self.leftmost is None or multiplier + self.leftmost >= -tolerance)
        )


def unit_vector(n: int) -> np.ndarray:
    vector = np.random.default_rng(n).normal(size=n)
    return vector / np.linalg.norm(vector)


def grid(sides: tuple[int, ...], shift: float, *radii: float, note: str = "") -> Problem:
    """The Laplacian on a grid, less `shift` times I."""
    hessian = sp.csr_array([[-shift]])
    for side in sides:
        hessian = sp.kronsum(hessian, sp.diags_array([-1.0, 2.0, -1.0], offsets=[-1, 0, 1], shape=(side, side)))
    leftmost = sum(2 - 2 * np.cos(np.pi / (side + 1)) for side in sides) - shift
    name = f"{'grid' if len(sides) > 1 else 'line'} {' x '.join(f'{side:,}' for side in sides)}{note}"
    return Problem(name, sp.csr_array(hessian), unit_vector(hessian.shape[0]), radii, leftmost)


def hard(sides: tuple[int, ...], radius: float) -> Problem:
    """c is odd about the centre of the grid, and the leftmost eigenvector is even."""
    problem = grid(sides, 1, radius, note=", hard case")
    problem.gradient = 0.01 * (problem.gradient - problem.gradient[::-1])
    return problem


def scaled(sides: tuple[int, ...], radius: float) -> Problem:
    problem = grid(sides, 1, radius, note=", with M")
    problem.norm, problem.leftmost = np.random.default_rng(1).uniform(1, 2, problem.n), None
    return problem


def constrained(sides: tuple[int, ...]) -> Problem:
    """Each four neighbours sum to zero."""
    problem = grid(sides, 3, 10)
    problem.constraints = sp.coo_array(sp.kron(sp.identity(problem.n // 4), np.ones((1, 4))))
    problem.name, problem.leftmost = f"{problem.name}, {problem.n // 4:,} constraints", None
    return problem


def dense(n: int, radius: float) -> Problem:
    entries = np.random.default_rng(n).normal(size=(n, n))
    hessian = (entries + entries.T) / np.sqrt(8 * n)
    leftmost = np.linalg.eigvalsh(hessian)[0]
    return Problem(f"dense {n:,}", sp.csr_array(hessian), unit_vector(n), (radius,), leftmost, dense=True)


def arrow(n: int) -> Problem:
    """Indefinite, and diagonal but for three dense rows. They come last, so that the natural order is the best."""
    places = (np.repeat([n - 3, n - 2, n - 1], n), np.tile(np.arange(n), 3))
    rows = sp.csr_array((unit_vector(3 * n) / 2, places), (n, n))
    hessian = sp.csr_array(rows + rows.T + sp.diags_array(np.linspace(-1, 3, n)))
    return Problem(f"arrow {n:,}", hessian, unit_vector(n), (10,))


def mesh(n: int, dimensions: int, radius: float) -> Problem:
    """The graph Laplacian of a triangulation of random points, less I."""
    cells = Delaunay(np.random.default_rng(n).uniform(size=(n, dimensions))).simplices
    rows, columns = np.repeat(cells, dimensions + 1, axis=1).ravel(), np.tile(cells, dimensions + 1).ravel()
    links = sp.csr_array((np.ones(rows.size), (rows, columns)))
    links.data[:] = 1
    hessian = sp.csr_array(sp.diags_array(links.sum(axis=1) - 1) - links)
    return Problem(f"irregular {dimensions}-D mesh {n:,}", hessian, unit_vector(n), (radius,), -1)


def krylov_suite() -> Iterator[Problem]:
    yield grid((100,), 0.2, 2)
    yield grid((10_000,), 1, 10)
    yield grid((1_000_000,), 1, 3)
    yield grid((200, 200), 1, 5)
    yield scaled((40, 40, 40), 10)
    yield grid((300, 300), -0.01, 1000, note=", convex")
    yield dense(1000, 10)
    yield grid((200, 200), 1, 5, 2.5, 1.25, note=", two restarts")


def direct_suite() -> Iterator[Problem]:
    yield from (dense(n, radius) for n, radius in ((10, 2), (200, 10), (1500, 10)))
    yield grid((100_000,), 1, 10)
    yield arrow(10_000)
    yield grid((300, 300), 1, 10)
    yield grid((30, 30, 30), 1, 10)
    yield mesh(30_000, 2, 10)
    yield hard((150, 150), 1000)
    yield constrained((100, 100))
    yield grid((200, 200), 1, 10, 5, 2.5, note=", three radii")


def resolve_suite() -> Iterator[Problem]:
    yield dense(200, 10)
    yield grid((100_000,), 0.9, 10)
    yield grid((200, 200), 0.9, 10, 5, 2.5, 1.25, note=", four radii")
    yield grid((200, 200), 0, 8, 4, 2, 1, 0.5, 0.25, note=", convex, six radii")


def cholmod_suite() -> Iterator[Problem]:
    yield from (grid(sides, 1, 100) for sides in ((300, 300), (1000, 1000), (30, 30, 30), (60, 60, 60)))
    yield from (mesh(200_000, 2, 100), mesh(40_000, 3, 100))


def scale_suite() -> Iterator[tuple[str, Problem]]:
    """Each problem at a tenth of its size, and then whole."""
    yield from (("gltr", grid((n,), 1, 3)) for n in (10**6, 10**7))
    yield from (("trs", grid((n,), 1, 10)) for n in (10**6, 10**7))
    yield from (("trs", arrow(n)) for n in (10**6, 10**7))
    yield from (("trs", grid(sides, 1, 10)) for sides in ((316, 316), (1000, 1000), (28, 28, 28), (60, 60, 60)))
    yield from (("dps", grid(sides, 0.9, 10)) for sides in ((316, 316), (1000, 1000)))
    yield from (("trs", constrained(sides)) for sides in ((100, 100), (400, 250)))
