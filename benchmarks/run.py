"""Times whole processes side by side, and prints a Markdown table. For Linux."""

import argparse
import compileall
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
CSV, CALAMINE = "Only read the forces with `csv` and `float`", "Only read the forces with python-calamine"
BUILDING, TOWER = "`check` the building from `.e2k` and CSV", "`check` the tower"
PLAIN, NUMPY = "Only read the tower with PyYAML and `csv`", "Only import NumPy"
READ_CSV = """
import csv, sys
rows = csv.reader(open(sys.argv[1], newline=""))
table = [(*row[:-6], *map(float, row[-6:])) for row in rows if row[0].startswith("L")]
"""
READ_WORKBOOK = """
import sys, python_calamine
book = python_calamine.CalamineWorkbook.from_path(sys.argv[1])
tables = [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]
"""
READ_TOWER = """
import csv, sys, yaml
project = yaml.load(open(sys.argv[1]).read(), yaml.CSafeLoader)
rows = csv.reader(open(sys.argv[2], newline=""))
next(rows)
table = [(row[0], row[1], *(float(cell or 0) for cell in row[2:])) for row in rows]
"""


class Work(NamedTuple):
    name: str
    arguments: list[object]
    yardstick: str | None = None
    slow: bool = False  # run once


def rccheck(*arguments: object) -> list[object]:
    return ["-m", "rccheck", *arguments]


def written(script: str, folder: Path, *arguments: object) -> Path:
    """In a process of its own, because a child's peak memory starts from that of its parent."""
    command = [sys.executable, Path(__file__).with_name(script), folder, *arguments]
    return Path(
        subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True).stdout.strip()
    )


def building_works(folder: Path, quick: bool) -> Iterator[Work]:
    text = written("building.py", folder / "building")
    yield Work(CSV, ["-c", READ_CSV, text.with_name("results.csv")])
    yield Work(BUILDING, rccheck("check", text), CSV)
    yield Work("The same, as a special frame", rccheck("check", text.with_name("special.yaml")), BUILDING)
    yield Work(
        "The same, with an HTML report", rccheck("check", text, "--report", folder / "r.html"), BUILDING
    )
    yield Work("`explain` one beam", rccheck("explain", text, "L3-B97"), BUILDING)
    yield Work(CALAMINE, ["-c", READ_WORKBOOK, text.with_name("results.xlsx")])
    yield Work(
        "`check` the building from two workbooks",
        rccheck("check", text.with_name("workbooks.yaml")),
        CALAMINE,
    )
    if not quick:
        large = written("building.py", folder / "large", "--bays", 26, "--no-workbooks")
        yield Work("`check` a building of 9.4 times as many members", rccheck("check", large), BUILDING, True)


def other_works(folder: Path, quick: bool) -> Iterator[Work]:
    subprocess.run(
        [sys.executable, *map(str, rccheck("init", folder / "starter.yaml"))],
        check=True,
        stdout=subprocess.DEVNULL,
        cwd=ROOT,
    )
    yield Work(NUMPY, ["-c", "import numpy"])
    yield Work("`check` the project that `init` writes", rccheck("check", folder / "starter.yaml"), NUMPY)
    tower = written("tower.py", folder / "tower")
    yield Work(PLAIN, ["-c", READ_TOWER, tower, tower.with_name("forces.csv")])
    yield Work(TOWER, rccheck("check", tower), PLAIN)
    if quick:
        return
    distinct, revised = (
        written("tower.py", folder / "distinct", "--distinct"),
        written("tower.py", folder / "new", "--scale", 1.03),
    )
    yield Work("`check` a tower whose sections all differ", rccheck("check", distinct), TOWER, True)
    yield Work("`diff` the tower, with every force changed", rccheck("diff", tower, revised), TOWER, True)
    yield Work("`design --all` on the tower", rccheck("design", tower, "--all"), TOWER, True)


def measure(work: Work) -> tuple[float, float]:
    """Wall seconds and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *map(str, work.arguments)], stdout=subprocess.DEVNULL, cwd=ROOT
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"{work.name} ended with status {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def main(repeats: int, quick: bool) -> None:
    compileall.compile_dir(ROOT / "rccheck", quiet=1)  # as an installed copy is
    with tempfile.TemporaryDirectory() as scratch:
        listed = [*building_works(Path(scratch), quick), *other_works(Path(scratch), quick)]
        runs: dict[str, list[tuple[float, float]]] = {work.name: [] for work in listed}
        for number in range(repeats):
            for work in listed:
                if not (work.slow and number < repeats - 1):
                    runs[work.name].append(measure(work))
    seconds = {name: median(each for each, _ in found) for name, found in runs.items()}
    print("| Work | Seconds | Peak MB | Ratio | To |\n|---|--:|--:|--:|---|")
    for work in listed:
        ratio = f"{seconds[work.name] / seconds[work.yardstick]:.2f}" if work.yardstick else ""
        megabytes = max(each for _, each in runs[work.name])
        print(
            f"| {work.name} | {seconds[work.name]:.2f} | {megabytes:.0f} | {ratio} | {work.yardstick or ''} |"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--quick", action="store_true", help="leave out the long runs")
    main(**vars(parser.parse_args()))
