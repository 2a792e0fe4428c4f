"""gltr against PETSc's KSPGLTR on one and two MPI processes of this machine, which talk through shared memory."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from compare.libraries import run, shared

from .runners import ONE_THREAD, ROUNDS

SIDE, RADIUS = 216, 0.3
# Debian's PETSc is built on Open MPI, so both solvers use that.
LAUNCH = (
    "mpiexec.openmpi --allow-run-as-root --oversubscribe --mca btl self,vader --mca pml ob1 --mca plm isolated "
    "--mca oob_tcp_if_include lo -n"
).split()


class Solve(NamedTuple):
    seconds: float
    multiplying: float
    products: float
    sums: float
    steps: float
    objective: float
    residual: float
    length: float


def compile_driver(build: Path, folder: Path) -> bool:
    try:
        petsc = run(["pkg-config", "--cflags", "--libs", "PETSc"], folder).replace("-I/", "-isystem/").split()
        flags = ["-std=gnu11", "-O3", "-march=native", "-Wall", "-Wextra", "-Werror", f"-I{build}/include"]
        source = Path(__file__).resolve().parent / "mpi.c"
        run(["mpicc.openmpi", *flags, source, *shared(build), *petsc, "-lm", "-o", "mpi"], folder)
    except (OSError, subprocess.CalledProcessError):
        print("MPI is left out: it needs Debian's libpetsc-real-dev, or the like.")
        return False
    return True


def rows(build: Path, folder: Path) -> Iterator[list[str]]:
    def numbers(processes: int, what: str, setting: int) -> list[float]:
        return list(
            map(float, run([*LAUNCH, processes, "./mpi", SIDE, RADIUS, what, setting], folder, ONE_THREAD).split())
        )

    def best(processes: int, solver: str, setting: int) -> Solve:
        solve = min(Solve(*numbers(processes, solver, setting)) for _ in range(ROUNDS))
        if not (solve.residual < 2e-8 and abs(solve.length / RADIUS - 1) < 1e-6):
            raise SystemExit(f"{solver} gave a wrong answer on {processes} processes: {solve}")
        return solve

    if not compile_driver(build, folder):
        return
    yield [f"Cube {SIDE}³", "Processes", "Seconds", "In products", "Speed-up on two", "Products", "Sums", "Residual"]
    steps = 0
    for name, solver, setting in (
        ("gltr", "gltr", 0),
        ("gltr, extra_vectors = 20", "gltr", 20),
        ("KSPGLTR", "petsc", None),
    ):
        solves = [best(processes, solver, steps if setting is None else setting) for processes in (1, 2)]
        # PETSc does not count the first step. With one fewer, it ends at the very residual that gltr does.
        steps = int(solves[0].steps) - 1
        for processes, solve in enumerate(solves, 1):
            gain = f"{solves[0].seconds / solve.seconds:.2f}" if processes > 1 else ""
            times, counts = (f"{value:.2f}" for value in solve[:2]), (f"{value:.0f}" for value in solve[2:4])
            yield [name, str(processes), *times, gain, *counts, f"{solve.residual:.1e}"]
    (one, _), (two, latency) = (max(numbers(processes, "bandwidth", 0) for _ in range(ROUNDS)) for processes in (1, 2))
    machine = f"A plain sweep: {one / 1e9:.0f} and {two / 1e9:.0f} GB/s. A sum: {latency * 1e6:.1f} µs"
    yield [machine, "", "", "", f"{two / one:.2f}", "", "", ""]
