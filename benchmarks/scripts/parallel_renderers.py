#!/usr/bin/env python3
"""Times the gate on the six reference renderers side by side, against one after another.

Run it under ci/with-renderers. The two kinds of run alternate, on two cores, after one that fills
the drivers' caches. Exits 1 if the ratio of their medians is above the goal.
"""

import argparse
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GOAL = 0.7


def seconds(expectations: list[str], jobs: int) -> float:
    start = time.perf_counter()
    run = subprocess.run(
        [ROOT / "build" / "bin" / "glgate", "check", *expectations, "--jobs", str(jobs),
         "--renderers", ROOT / "ci" / "renderers.yaml", "--waivers", ROOT / "ci" / "waivers.yaml"],
        capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(f"the gate exited with {run.returncode}:\n{run.stdout}{run.stderr}")
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("expectations", nargs="*", help="default: those of `glgate check`")
    parser.add_argument("--runs", type=int, default=5, help="of each kind (default: 5)")
    arguments = parser.parse_args()
    cores = sorted(os.sched_getaffinity(0))[:2]
    if len(cores) < 2 or arguments.runs < 1:
        parser.error("this needs two cores and at least one run")
    os.sched_setaffinity(0, cores)

    seconds(arguments.expectations, 2)
    times: dict[int, list[float]] = {1: [], 2: []}
    for _ in range(arguments.runs):
        for jobs, taken in times.items():
            taken.append(seconds(arguments.expectations, jobs))
    for jobs, taken in times.items():
        print(f"--jobs {jobs}: median {statistics.median(taken):.2f} s,"
              f" from {min(taken):.2f} to {max(taken):.2f}")
    ratio = statistics.median(times[2]) / statistics.median(times[1])
    print(f"ratio {ratio:.2f}, goal at most {GOAL}")
    return 0 if ratio <= GOAL else 1


if __name__ == "__main__":
    sys.exit(main())
