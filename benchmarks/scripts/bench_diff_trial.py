#!/usr/bin/env python3
"""Measures how far `glgate bench-diff` can be trusted on this machine.

Default runs of `glgate bench` on llvmpipe are mixed with runs in which the faulty driver carries
out one query twice. Each unchanged run is compared with the next unchanged one, where any exit
but 0 is a false alarm, and with the nearest slowed one, where that query must be named as slower.
Exits 1 if more than 1 pair in 20 goes wrong in either way.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import fault, faulty_driver, new_parser, output_of

ROW = "llvmpipe/query/glGetInternalformativ"


def bench(build: Path, output: Path, slowed: bool) -> Path:
    environment = {**os.environ, "LIBGL_ALWAYS_SOFTWARE": "1"}
    if slowed:
        environment |= fault(build, "format_query_twice")
    output_of([build / "bin" / "glgate", "bench", "--renderer", "llvmpipe", "-o", output], environment)
    return output


def diff(build: Path, old: Path, new: Path) -> tuple[int, list[str]]:
    """Returns the exit code, and the rows that are called slower."""
    run = subprocess.run(
        [build / "bin" / "glgate", "bench-diff", old, new], capture_output=True, text=True)
    lines = run.stdout.splitlines()
    return run.returncode, [line.split()[0] for line in lines if line.endswith("SLOWER")]


def median_time(results: Path) -> float:
    entries = json.loads(results.read_text())["benchmarks"]
    return next(float(entry["real_time"]) for entry in entries if entry["name"] == f"{ROW}_median")


def trial(build: Path, folder: Path, pairs: int) -> bool:
    false_alarms = caught = 0
    ratios = []
    old = bench(build, folder / "unchanged-0.json", slowed=False)
    for pair in range(1, pairs + 1):
        if pair % 2 == 1:
            slowed = bench(build, folder / f"slowed-{pair}.json", slowed=True)
        new = bench(build, folder / f"unchanged-{pair}.json", slowed=False)
        unchanged_code, blamed = diff(build, old, new)
        slowed_code, slower = diff(build, old, slowed)
        is_caught = slowed_code == 1 and ROW in slower
        false_alarms += unchanged_code != 0
        caught += is_caught
        ratios.append(median_time(slowed) / median_time(old))
        outcome = "caught" if is_caught else "MISSED"
        print(f"pair {pair}: {ratios[-1]:.2f} times as slow is {outcome};"
              f" unchanged exits {unchanged_code}", *blamed, flush=True)
        old = new
    print(f"false alarms: {false_alarms} of {pairs}")
    print(f"caught: {caught} of {pairs} (median slowdown {statistics.median(ratios):.2f} times)")
    return max(false_alarms, pairs - caught) <= pairs // 20


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("--pairs", type=int, default=20, help="of each kind; default: %(default)s")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="keep the runs' results here")
    options = parser.parse_args()
    if options.pairs < 1:
        parser.error("--pairs must be at least 1")
    if not faulty_driver(options.build).is_file():
        parser.error(f"{options.build} is not a build with the faulty driver in it")
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.keep or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        return 0 if trial(options.build, folder, options.pairs) else 1


if __name__ == "__main__":
    sys.exit(main())
