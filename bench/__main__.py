"""`make bench`: prints its tables as they fill, and writes them and a chart beside the libraries.

BENCH_FLAGS may name some of the sections: krylov, direct, cholmod, resolves, least_squares, precision, small, scale,
budget, search, processes. BENCH_ROUNDS is the number of runs of which the best counts.
"""

import sys
import tempfile
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

from . import fits, mpi, problems
from .runners import ROUNDS, Drivers, Result, fastest, run_scipy, suits_scipy

Row = list[str]
RACE = ["", "Problem", "ms", "GALAHAD", "Speed-up", "SciPy"]
# For each package, each problem's speed-up over upstream.
speed_ups: dict[str, dict[str, float]] = {}


def short(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def milliseconds(result: Result | None) -> str:
    return short(1e3 * result.seconds) if result else "fails"


def compared(drivers: Drivers, package: str) -> tuple[Result, Row]:
    problem, (ours, theirs) = drivers.problem, drivers.race(package)
    if theirs:
        speed_ups.setdefault(package, {})[problem.name] = theirs.seconds / ours.seconds
    scipy = ""
    if isinstance(problem, fits.Fit):
        times = [time for _ in range(ROUNDS) if (time := problem.scipy_seconds(package))]
        scipy = short(1e3 * min(times)) if times else ""
    elif suits_scipy(package, problem):
        seconds, residual = min(run_scipy(package, problem) for _ in range(ROUNDS))
        scipy = short(1e3 * seconds) + (f" (residual {residual:.0e})" if residual else "")
    gain = f"{theirs.seconds / ours.seconds:.1f}" if theirs else ""
    work = f"{ours.work:.0f} / {theirs.work:.0f}" if theirs else f"{ours.work:.0f}"
    return ours, [package, problem.name, milliseconds(ours), milliseconds(theirs), gain, scipy, work]


def krylov(drivers: Drivers) -> Iterator[Row]:
    yield [*RACE, "Products: ours / GALAHAD", "GALAHAD, default controls", "Passes per product"]
    for problem in problems.krylov_suite():
        drivers.load(problem)
        for package in ("gltr", "glrt"):
            ours, row = compared(drivers, package)
            yield [*row, milliseconds(drivers.run(False, package)), f"{ours.inside / ours.work / ours.one_pass:.1f}"]


def direct(drivers: Drivers) -> Iterator[Row]:
    yield [*RACE, "Factorizations: ours / GALAHAD", "Times the limit"]
    for problem in problems.direct_suite():
        drivers.load(problem)
        for package in ("trs", "rqs"):
            ours, row = compared(drivers, package)
            rival = drivers.run_cholmod(ours.multiplier) if problem.constraints is None else None
            limit = fastest([drivers.best_of_ours("rqs", f"once={ours.multiplier!r}"), rival])
            yield [*row, f"{ours.seconds / limit.seconds:.1f}" if limit else ""]


def cholmod(drivers: Drivers) -> Iterator[Row]:
    yield ["trs", "Seconds", "CHOLMOD", "Ratio", "Two threads: speed-up", "Entries of the factor over CHOLMOD's"]
    for problem in problems.cholmod_suite():
        drivers.load(problem)
        rounds = []
        for _ in range(ROUNDS):  # in turn, so that a slow spell of the machine falls on all three
            ours = [drivers.best_of_ours("trs", "rows", f"threads={count}", rounds=1) for count in (1, 2)]
            rounds.append([*ours, drivers.run_cholmod(ours[0].multiplier)])
        one, two, rival = (fastest(list(results)) for results in zip(*rounds, strict=True))
        if one and two and rival:
            ratios = (one.seconds / rival.seconds, one.seconds / two.seconds, one.entries / rival.entries)
            yield [
                problem.name,
                short(one.seconds),
                short(rival.seconds),
                *(f"{ratio:.2f}" if ratio else "no factor" for ratio in ratios),
            ]


def resolves(drivers: Drivers) -> Iterator[Row]:
    yield [*RACE[:-1], "Our trs or rqs"]
    for problem in problems.resolve_suite():
        drivers.load(problem)
        for package, twin in (("trek", "trs"), ("nrek", "rqs"), ("dps", "")):
            yield [*compared(drivers, package)[1][:-2], milliseconds(drivers.best_of_ours(twin)) if twin else ""]


def least_squares(drivers: Drivers) -> Iterator[Row]:
    yield [*RACE, "Products or factorizations: ours / GALAHAD", "GALAHAD, default controls"]
    for packages, fit in fits.suite():
        drivers.load(fit)
        yield from ([*compared(drivers, package)[1], milliseconds(drivers.run(False, package))] for package in packages)


def precision(drivers: Drivers) -> Iterator[Row]:
    yield ["Grid 100 x 100", "ms in double", "ms in quadruple", "Ratio"]
    if drivers.builds["quadruple"].exists():
        double, quadruple = (drivers.time_each_method(variant) for variant in ("double", "quadruple"))
        for name, seconds in double.items():
            yield [name, short(1e3 * seconds), short(1e3 * quadruple[name]), short(quadruple[name] / seconds)]


def small(drivers: Drivers) -> Iterator[Row]:
    yield ["Dense, n = 10", "µs", "GALAHAD, default controls", "GALAHAD, dense_factorization = 1"]
    drivers.load(problems.dense(10, 2))
    for package in ("trs", "rqs"):
        theirs = [drivers.run(False, package, *settings) for settings in ((), ("dense",))]
        results = [drivers.best_of_ours(package), *theirs]
        yield [package, *(short(1e6 * result.seconds) if result else "fails" for result in results)]


def scale(drivers: Drivers) -> Iterator[Row]:
    yield ["", "Problem", "Seconds", "Products or factorizations", "MiB", "In n-vectors"]
    large_fits = ((package, fit) for fit in fits.scale_suite() for package in ("lstr", "llst"))
    cases: Iterable[tuple[str, problems.Problem | fits.Fit]] = chain(problems.scale_suite(), large_fits)
    for package, problem in cases:
        drivers.load(problem)
        result = drivers.best_of_ours(package, rounds=min(2, ROUNDS))
        memory = [short(result.memory / 2**20), short(result.memory / 8 / problem.n)]
        yield [package, problem.name, short(result.seconds), f"{1 if package == 'dps' else result.work:.0f}", *memory]


def budget(drivers: Drivers) -> Iterator[Row]:
    budgets = (0, 8, 32, 256)
    yield ["gltr: ms (products)", "Default", *(f"{size} MiB" for size in budgets)]
    indefinite = [problems.grid((200, 200), 1, 5), problems.grid((60, 60, 60), 1, 5), problems.grid((10**6,), 1, 3)]
    for problem in (*indefinite, problems.grid((300, 300), -0.01, 1000, note=", convex")):
        drivers.load(problem)
        settings = [[], *([f"vectors={size * 2**20 // (8 * problem.n)}"] for size in budgets)]
        results = (drivers.best_of_ours("gltr", *setting) for setting in settings)
        yield [problem.name, *(f"{milliseconds(result)} ({result.work:.0f})" for result in results)]


def search(drivers: Drivers) -> Iterator[Row]:
    yield ["gltr", "Products", "With the search", "Without stored vectors"]
    cube, square = (50, 50, 40), (400, 250)
    easy = [problems.grid(cube, -1, 10, note=", convex"), problems.grid(cube, 1, 1), problems.grid(square, 1, 5)]
    for problem in (*easy, problems.hard(cube, 1000), problems.hard(square, 1000)):
        drivers.load(problem)
        searched = [drivers.best_of_ours("gltr", "global", *more, rounds=1) for more in ((), ("vectors=0",))]
        problem.leftmost = None  # without the search, only a stationary point is owed
        plain = drivers.best_of_ours("gltr", rounds=1)
        yield [problem.name, *(f"{result.work:,.0f}" for result in (plain, *searched))]


def processes(drivers: Drivers) -> Iterator[Row]:
    return mpi.rows(drivers.builds["double"], drivers.folder)


def draw(path: Path) -> None:
    pairs = [pair for pair in (("gltr", "glrt"), ("trs", "rqs")) if pair[0] in speed_ups]
    figure, axes = plt.subplots(len(pairs), figsize=(8, 3.6 * len(pairs)), squeeze=False, layout="constrained")
    for pair, axis in zip(pairs, axes[:, 0], strict=True):
        names = list(speed_ups[pair[0]] | speed_ups[pair[1]])
        for package, offset in zip(pair, (-0.2, 0.2), strict=True):
            gains = speed_ups[package]
            places, lengths = [names.index(name) + offset for name in gains], [gain - 1 for gain in gains.values()]
            bars = axis.barh(places, lengths, 0.4, left=1, label=package)
            axis.bar_label(bars, [f"{gain:.1f}" for gain in gains.values()], padding=2, fontsize=8)
        axis.set(xscale="log" if pair[0] == "trs" else "linear", xlabel="times as fast as GALAHAD 5.5.3")
        axis.set_yticks(range(len(names)), names)
        axis.invert_yaxis()
        axis.margins(x=0.15)
        axis.legend()
    figure.savefig(path, dpi=100)


def main(build: Path, wanted: list[str]) -> None:
    lines = []

    def show(line: str) -> None:
        lines.append(line)
        print(line, flush=True)

    with tempfile.TemporaryDirectory() as folder:
        drivers = Drivers(build, Path(folder))
        races = (krylov, direct, cholmod, resolves, least_squares)
        for section in (*races, precision, small, scale, budget, search, processes):
            if section.__name__ in wanted or not wanted:
                show(f"\n## {section.__name__}\n")
                for k, row in enumerate(section(drivers)):
                    show(f"| {' | '.join(row)} |" + ("\n" + "|---" * len(row) + "|") * (k == 0))
    if speed_ups:
        means = (f"{name} {np.exp(np.mean(np.log(list(gains.values())))):.1f}" for name, gains in speed_ups.items())
        show(f"\nGeometric mean of the speed-ups: {', '.join(means)}")
    if "gltr" in speed_ups or "trs" in speed_ups:
        draw(build / "bench.png")
    (build / "bench.md").write_text("\n".join(lines) + "\n")
    print(f"The results are in {build}, as bench.md and bench.png.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), sys.argv[2:])
