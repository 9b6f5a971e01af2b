#!/usr/bin/env python3
"""Times `glgate check baseline` on all three contexts against one wflinfo. Exits 1 if it takes over twice as long."""

import statistics
import sys

from measuring import new_parser, seconds_of

MAX_RATIO = 2.0


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("--rounds", type=int, default=40)
    options = parser.parse_args()
    commands = [[str(options.build / "bin/glgate"), "check", "baseline"],
                ["wflinfo", "-p", "surfaceless_egl", "-a", "gl", "-v"]]
    # Alternate the commands, so that changes in the machine's load affect both alike.
    rounds = [[seconds_of(command) for command in commands] for _ in range(options.rounds)]
    ours, theirs = (statistics.median(column) for column in zip(*rounds))
    print(f"glgate {ours * 1000:.0f} ms, wflinfo {theirs * 1000:.0f} ms: "
          f"{ours / theirs:.2f} times, goal at most {MAX_RATIO}")
    return 0 if ours / theirs <= MAX_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
