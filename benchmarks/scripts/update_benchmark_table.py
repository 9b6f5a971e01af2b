#!/usr/bin/env python3
"""Replaces the table in docs/benchmarks.md with a new run's. Run it under ci/with-renderers."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs" / "benchmarks.md"
OPENING, CLOSING = "```text\n", "```\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--renderers", type=Path, default=ROOT / "ci" / "renderers.yaml")
    run = subprocess.run(
        [ROOT / "build" / "bin" / "glgate", "bench", "--renderers", parser.parse_args().renderers,
         "--renderer", "llvmpipe,softpipe,zink,virgl,angle"], stdout=subprocess.PIPE, text=True)
    if run.returncode != 0:
        print(run.stdout, end="")
        return run.returncode
    # The page explains once what the run would say again for each renderer.
    lines = [line for line in run.stdout.splitlines(True) if not line.startswith("Left out ")]
    before, rest = PAGE.read_text().split(OPENING)
    PAGE.write_text(before + OPENING + "".join(lines) + rest[rest.index(CLOSING):])
    print(f"Updated {PAGE}. Check that its hardware is this one ({os.cpu_count()} cores).")
    return 0


if __name__ == "__main__":
    sys.exit(main())
