"""`make compare`: each check runs the same thing on both libraries, and compares what is printed."""

import math
import re
import shutil
import sys
import tempfile
from pathlib import Path

from .libraries import PACKAGES, UPSTREAM, UPSTREAM_ENVIRONMENT, link, run, shared

HERE = Path(__file__).resolve().parent


def same_word(ours: str, theirs: str) -> bool:
    try:
        return math.isclose(float(ours), float(theirs), rel_tol=2e-6, abs_tol=2e-6)
    except ValueError:
        return ours == theirs


def agree(what: str, ours: str, theirs: str) -> bool:
    """Whether two outputs have the same words, and the same numbers to six digits."""
    pairs = list(zip(ours.splitlines(), theirs.splitlines(), strict=True))
    different = [
        (a, b) for a, b in pairs if len(a.split()) != len(b.split()) or not all(map(same_word, a.split(), b.split()))
    ]
    for a, b in different:
        print(f"  ours:     {a}\n  upstream: {b}")
    print(f"{what}: {len(different)} of {len(pairs)} lines differ")
    return bool(pairs) and not different


def c_driver(build: Path, work: Path) -> bool:
    ours = link(HERE / "driver.c", build, shared(build), work / "ours")
    theirs = link(HERE / "driver.c", build, shared(UPSTREAM), work / "theirs")
    # Every keyword of the templates, with a value that is no default and that upstream reads correctly.
    for template in (HERE.parent / "specfiles").glob("*.template"):
        # Upstream sets nothing for NODEND's two units either, but warns of them.
        text = re.sub(
            r"(?s)BEGIN NODEND.*?END NODEND",
            lambda block: re.sub(r".*printout-device.*\n", "", block[0]),
            template.read_text(),
        )
        lines = re.findall(r"^(?:(BEGIN \w+|END)|[ !] ([\w-]+)(?:   +(\S+).*)?$)", text, re.MULTILINE)
        changed = [edge or f"{keyword} {other_value(value, k)}" for k, (edge, keyword, value) in enumerate(lines)]
        (work / f"{template.stem}.spc").write_text("\n".join(changed) + "\n")
    return agree("C driver", run([ours], work), run([theirs], work, UPSTREAM_ENVIRONMENT))


def other_value(default: str, k: int) -> str:
    if default in ("TRUE", "FALSE"):
        return "NO" if default == "TRUE" else "YES"
    if re.fullmatch(r"-?\d+", default):
        return str(100 + k)
    return f"{k}.5" if re.fullmatch(r"[-+.\de]+", default) else f"word{k}"


def python_modules(build: Path, work: Path) -> bool:
    """The wheel's compiled modules, with our library copied over the wheel's."""
    shutil.copytree(PACKAGES / "galahad", work / "galahad")
    (work / UPSTREAM.name).mkdir()
    shutil.copy(build / "libgalahad_double.so", work / UPSTREAM.name)
    command = [sys.executable, HERE / "modules.py"]
    ours = run([*command, work, "ours"], work, {"PYTHONPATH": str(work)})
    return agree("Python modules", ours, run([*command, PACKAGES, "upstream"], work, UPSTREAM_ENVIRONMENT))


def mixed_programs(build: Path, work: Path) -> bool:
    """A program that takes trs from us and another from upstream, in each documented way."""
    # Beside upstream, libgalahad_rs.so needs a folder where our libgalahad_double.so is not.
    shutil.copy(build / "libgalahad_rs.so", work)
    ways: list[tuple[list[str], dict[str, str]]] = [
        (shared(work, "galahad_rs") + shared(UPSTREAM), {}),
        ([str(build / "libgalahad_double.a"), *shared(UPSTREAM), "-lpthread", "-ldl"], {}),
        (shared(UPSTREAM), {"LD_PRELOAD": str(build / "libgalahad_rs.so")}),
    ]
    printed = [
        run([link(HERE / "mixed.c", build, libraries, work / "mixed")], work, UPSTREAM_ENVIRONMENT | environment)
        for libraries, environment in ways
    ]
    return agree("mixed programs", "".join(printed), "trs from auto: -0.75; sls from upstream: 0\n" * len(ways))


if __name__ == "__main__":
    results = []
    for check in (c_driver, python_modules, mixed_programs):
        with tempfile.TemporaryDirectory() as folder:
            results.append(check(Path(sys.argv[1]).resolve(), Path(folder)))
    sys.exit(not all(results))
