#!/usr/bin/env python3
"""Times `glgate survey` and `glgate derive` against only parsing the same JSON on one thread.

Then does so again with ten times the devices, and exits 1 if the survey misses a goal.
"""

import json
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from measuring import Cost, cost_of, new_parser

SCALE = 10
MAX_RATIO = 1.5
MAX_GROWTH = 1.25 * SCALE
MAX_MIB = 200


def measure(build: Path, expectation: str, fleet: Path, rounds: int) -> dict[str, Cost]:
    glgate = str(build / "bin" / "glgate")
    commands = {
        "parse": [str(build / "bin" / "parse-json"), str(fleet)],
        "survey": [glgate, "survey", expectation, str(fleet), "--json"],
        "derive": [glgate, "derive", str(fleet)],
    }
    # Alternate the commands, so that changes in the machine's load affect all alike.
    runs = [{name: cost_of(command) for name, command in commands.items()} for _ in range(rounds)]
    costs = {
        name: Cost(statistics.median(it[name].seconds for it in runs),
                   max(it[name].mib for it in runs), runs[0][name].output)
        for name in commands
    }
    devices = int(costs["parse"].output)
    survey = json.loads(costs["survey"].output)
    if survey["pass"] + survey["fail"] + survey["unknown"] != devices:
        sys.exit(f"the survey did not count all {devices} devices")
    for name, cost in costs.items():
        ratio = cost.seconds / costs["parse"].seconds
        print(f"| {devices} | {name} | {cost.seconds:.3f} | {ratio:.2f} | {cost.mib:.0f} |")
    return costs


def unpack(archive: Path, folder: Path) -> list[Path]:
    folder.mkdir(parents=True)
    with tarfile.open(archive) as tar:
        for number, member in enumerate(tar):
            if content := tar.extractfile(member):
                (folder / f"{number}.json").write_bytes(content.read())
    return list(folder.iterdir())


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("expectation")
    parser.add_argument("fleet", type=Path, help="a tar archive of snapshots")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    subprocess.run(
        ["cmake", "--build", options.build, "--target", "glgate", "parse-json"],
        stdout=sys.stderr, check=True)

    print("| Devices | Command | Seconds | Times parsing | MiB |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        fleet = Path(scratch)
        files = unpack(options.fleet, fleet / "0")
        small = measure(options.build, options.expectation, fleet, options.rounds)
        for copy in range(1, SCALE):
            (fleet / str(copy)).mkdir()
            for file in files:
                os.link(file, fleet / str(copy) / file.name)
        large = measure(options.build, options.expectation, fleet, options.rounds)

    growth = large["survey"].seconds / small["survey"].seconds
    goals = [
        ("time against parsing", small["survey"].seconds / small["parse"].seconds, MAX_RATIO),
        (f"time at {SCALE} times the devices", growth, MAX_GROWTH),
        ("MiB", large["survey"].mib, MAX_MIB),
    ]
    print()
    for name, found, goal in goals:
        print(f"{'met' if found < goal else 'MISSED'}: {name}: {found:.2f}, goal under {goal}")
    return 0 if all(found < goal for _, found, goal in goals) else 1


if __name__ == "__main__":
    sys.exit(main())
