#!/usr/bin/env python3
"""Measures how `glgate check` grows with requirements, extensions and snapshots.

Each is measured at a usual size, and at 10 and 100 times that. Exits 1 if ten times the input
takes more than 15 times the time or memory.
"""

import json
import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measuring import cost_of, new_parser

MAX_GROWTH = 15


def snapshot(path: Path, extensions: int = 300) -> Path:
    context = {
        "context": "gl-core",
        "strings": {"GL_RENDERER": "Example", "GL_VERSION": "4.6"},
        "extensions": [f"GL_ACME_extension_{i}" for i in range(extensions)],
        "limits": {"GL_MAX_TEXTURE_SIZE": 16384},
    }
    path.write_text(json.dumps({"format": 1, "renderers": [{"name": "example", "contexts": [context]}]}))
    return path


def expectation(path: Path, requirements: int) -> Path:
    """Writes an expectation whose requirements are equal numbers of extensions, features and conditional bounds."""
    third = range(requirements // 3)
    path.write_text("\n".join([
        "extensions:", *(f"  - GL_ACME_extension_{i}" for i in third),
        "features:", *(f"  f{i}: [GL_KHR_debug, gl 4.3]" for i in third),
        "when:", *(f"  - {{if: gl 3.0, limits: {{GL_MAX_TEXTURE_SIZE: {i}}}}}" for i in third)]))
    return path


def with_requirements(folder: Path, count: int) -> list[str | Path]:
    return [expectation(folder / "e.yaml", count), "--snapshot", snapshot(folder / "s.json", count)]


def with_extensions(folder: Path, count: int) -> list[str | Path]:
    return [expectation(folder / "e.yaml", 30), "--snapshot", snapshot(folder / "s.json", count)]


def with_snapshots(folder: Path, count: int) -> list[str | Path]:
    (folder / "fleet").mkdir()
    for i in range(count):
        snapshot(folder / "fleet" / f"{i}.json")
    return [expectation(folder / "e.yaml", 30), "--snapshot", folder / "fleet"]


def measure(glgate: Path, make: Callable[[Path, int], list[str | Path]], count: int) -> tuple[float, float]:
    """The median seconds of five runs, and the peak MiB."""
    with tempfile.TemporaryDirectory() as scratch:
        arguments = make(Path(scratch), count)
        runs = [cost_of([glgate, "check", *arguments]) for _ in range(5)]
    return statistics.median(run.seconds for run in runs), max(run.mib for run in runs)


def main() -> int:
    glgate = new_parser(__doc__).parse_args().build / "bin/glgate"
    growth = 0.0
    print("| Input | Usual | 10 times | 100 times |\n|---|---|---|---|")
    for name, make, usual in [("requirements", with_requirements, 300), ("extensions", with_extensions, 300),
                              ("snapshots", with_snapshots, 30)]:
        costs = [measure(glgate, make, usual * scale) for scale in (1, 10, 100)]
        print(f"| {usual} {name} | " + " | ".join(f"{it[0] * 1000:.0f} ms, {it[1]:.0f} MiB" for it in costs) + " |")
        growth = max(growth, *(large[i] / small[i] for small, large in zip(costs, costs[1:]) for i in (0, 1)))
    print(f"\nThe steepest step is {growth:.1f} times, goal at most {MAX_GROWTH}")
    return 0 if growth <= MAX_GROWTH else 1


if __name__ == "__main__":
    sys.exit(main())
