#!/usr/bin/env python3
"""Times the gate on the six reference renderers side by side, against one after another.

Run it under ci/with-renderers. The two kinds of run alternate, on two cores, after one that fills
the drivers' caches. Exits 1 if the ratio of their medians is above the goal.
"""

import os
import statistics
import sys
from pathlib import Path

from measuring import ROOT, new_parser, seconds_of

GOAL = 0.7


def seconds(build: Path, expectations: list[str], jobs: int) -> float:
    return seconds_of(
        [build / "bin" / "glgate", "check", *expectations, "--jobs", str(jobs),
         "--renderers", ROOT / "ci" / "renderers.yaml", "--waivers", ROOT / "ci" / "waivers.yaml"])


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("expectations", nargs="*", help="default: those of `glgate check`")
    parser.add_argument("--runs", type=int, default=5, help="of each kind (default: 5)")
    arguments = parser.parse_args()
    cores = sorted(os.sched_getaffinity(0))[:2]
    if len(cores) < 2 or arguments.runs < 1:
        parser.error("this needs two cores and at least one run")
    os.sched_setaffinity(0, cores)

    seconds(arguments.build, arguments.expectations, 2)
    times: dict[int, list[float]] = {1: [], 2: []}
    for _ in range(arguments.runs):
        for jobs, taken in times.items():
            taken.append(seconds(arguments.build, arguments.expectations, jobs))
    for jobs, taken in times.items():
        print(f"--jobs {jobs}: median {statistics.median(taken):.2f} s,"
              f" from {min(taken):.2f} to {max(taken):.2f}")
    ratio = statistics.median(times[2]) / statistics.median(times[1])
    print(f"ratio {ratio:.2f}, goal at most {GOAL}")
    return 0 if ratio <= GOAL else 1


if __name__ == "__main__":
    sys.exit(main())
