"""Helpers for the scripts in this folder."""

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
    """An argument parser with the option --build, whose value is an absolute path."""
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
    """Runs a command and returns its stdout. Exits if the command fails, since its time would then mean nothing."""
    run = subprocess.run(command, env=env, capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} exited with {run.returncode}:\n{run.stdout}{run.stderr}")
    return run.stdout


def seconds_of(command: Command) -> float:
    start = time.perf_counter()
    output_of(command)
    return time.perf_counter() - start


def cost_of(command: Command) -> Cost:
    """Measures a command's time and peak memory.

    It runs under GNU time, because a child's peak memory starts at its parent's, and Python's is too large."""
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        output = output_of(["time", "-f", "%M", "-o", peak.name, *command])
        return Cost(time.perf_counter() - start, int(peak.read()) / 1024, output)
