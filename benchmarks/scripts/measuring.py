"""What the scripts of this folder share."""

import argparse
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

Command = Sequence[str | Path]


@dataclass
class Cost:
    seconds: float
    mib: float
    output: str


def new_parser(description: str) -> argparse.ArgumentParser:
    """It has --build, whose value is absolute."""
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--build", type=lambda text: Path(text).resolve(), default=ROOT / "build",
                        help="default: build/ in the sources")
    return parser


def faulty_driver(build: Path) -> Path:
    return build / "lib" / "faulty_driver.json"


def fault(build: Path, description: str) -> dict[str, str]:
    """The variables with which the faulty driver injects this fault."""
    return {"__EGL_VENDOR_LIBRARY_FILENAMES": str(faulty_driver(build)), "GLGATE_FAULT": description}


def output_of(command: Command, env: dict[str, str] | None = None) -> str:
    """Ends the script if the command fails: the time of a failure means nothing."""
    run = subprocess.run(command, env=env, capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} exited with {run.returncode}:\n{run.stdout}{run.stderr}")
    return run.stdout


def seconds_of(command: Command) -> float:
    start = time.perf_counter()
    output_of(command)
    return time.perf_counter() - start


def cost_of(command: Command) -> Cost:
    """Needs GNU time: a child's peak memory starts at its parent's, so the parent must be smaller than Python."""
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        output = output_of(["time", "-f", "%M", "-o", peak.name, *command])
        return Cost(time.perf_counter() - start, int(peak.read()) / 1024, output)
