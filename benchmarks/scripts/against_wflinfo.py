#!/usr/bin/env python3
"""Times `glgate check baseline`, on all three contexts, beside one wflinfo. Exits 1 past twice its time."""

import statistics
import sys

from measuring import new_parser, seconds_of

MOST_RATIO = 2.0


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("--rounds", type=int, default=40)
    options = parser.parse_args()
    commands = [[str(options.build / "bin/glgate"), "check", "baseline"],
                ["wflinfo", "-p", "surfaceless_egl", "-a", "gl", "-v"]]
    # In turns, so that the machine's moods affect both alike.
    rounds = [[seconds_of(command) for command in commands] for _ in range(options.rounds)]
    ours, theirs = (statistics.median(column) for column in zip(*rounds))
    print(f"glgate {ours * 1000:.0f} ms, wflinfo {theirs * 1000:.0f} ms: "
          f"{ours / theirs:.2f} times, goal at most {MOST_RATIO}")
    return 0 if ours / theirs <= MOST_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
