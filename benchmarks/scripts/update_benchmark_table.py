#!/usr/bin/env python3
"""Replaces the table in docs/benchmarks.md with a new run's. Run it under ci/with-renderers."""

import os
import sys
from pathlib import Path

from measuring import ROOT, new_parser, output_of

PAGE = ROOT / "docs" / "benchmarks.md"
OPENING, CLOSING = "```text\n", "```\n"


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("--renderers", type=Path, default=ROOT / "ci" / "renderers.yaml")
    options = parser.parse_args()
    table = output_of([options.build / "bin" / "glgate", "bench", "--renderers", options.renderers,
                       "--renderer", "llvmpipe,softpipe,zink,virgl,angle"])
    # Drop the notes on rows that were left out: the page explains those once for all renderers.
    lines = [line for line in table.splitlines(True) if not line.startswith("Left out ")]
    before, rest = PAGE.read_text().split(OPENING)
    PAGE.write_text(before + OPENING + "".join(lines) + rest[rest.index(CLOSING):])
    print(f"Updated {PAGE}. Check that its hardware is this one ({os.cpu_count()} cores).")
    return 0


if __name__ == "__main__":
    sys.exit(main())
