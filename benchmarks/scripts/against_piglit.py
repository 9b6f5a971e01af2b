#!/usr/bin/env python3
"""Compares `glgate check spec` with piglit's minmax and format programs, on llvmpipe.

catches  The faulty driver sets one scalar limit of OpenGL 4.5 at a time just short of its bound.
         piglit catches it if a program that passed before fails, glgate if that limit's test does.
time     The median wall time of alternating runs, each with an empty shader cache, as in CI.
formats  The same for the proofs of all formats of one context, against piglit's three fbo-*-formats programs.
memory   The peak resident sizes of a run's processes, added up, compared with piglit's max-texture-size.

Exits 1 if glgate misses one of its goals.
"""

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from measuring import ROOT, Command, fault, faulty_driver, new_parser

NO_PROOFS = "--gtest_filter=-*.proof/*"
FORMAT_PROGRAMS = ["fbo-clear-formats", "fbo-blending-formats", "fbo-generatemipmap-formats"]
# The first is the core set, which takes no argument.
FORMAT_SETS: list[list[str]] = [
    [], ["GL_ARB_texture_float"], ["GL_ARB_texture_rg"], ["GL_ARB_texture_rg-float"],
    ["GL_EXT_texture_sRGB"], ["GL_EXT_texture_snorm"], ["GL_EXT_packed_float"]]
ENVIRONMENT = {
    **os.environ, "LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe",
    "PIGLIT_PLATFORM": "surfaceless_egl"}


def run(command: Command, extra: dict[str, str] | None = None) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, env=ENVIRONMENT | (extra or {}), capture_output=True, text=True)


def piglit(program: Path) -> Command:
    return [program, "-auto", "-fbo"]


def short_values() -> dict[str, float]:
    """A value just short of the bound, for each scalar limit of 4.5 core with a constant, non-zero, firm bound."""
    rows: dict[str, str] = {}
    for file in sorted((ROOT / "expectations" / "spec").glob("gl-*.yaml")):
        if file.stem <= "gl-4.5":
            limits = "".join(re.findall(r"^limits:\n(?:  .*\n)+", file.read_text(), re.MULTILINE))
            rows.update(re.findall(r"^  (GL_\w+):(.*)", limits, re.MULTILINE))
    del rows["GL_SHADER_COMPILER"]  # a boolean
    values = {}
    for name, row in rows.items():
        sides = re.findall(r"\b(min|max): (-?[\d.]+),", row)
        if sides and float(sides[-1][1]) != 0 and not re.search("advisory|or_zero", row):
            side, figure = sides[-1]
            step = 2 ** -10 if "." in figure else 1
            values[name] = json.loads(figure) + (step if side == "max" else -step)
    return values


def compare_catches(build: Path, programs: list[Path]) -> bool:
    clean = {program: run(piglit(program)) for program in programs}
    passing = [program for program in programs if '"pass"' in clean[program].stdout]
    if not passing:
        sys.exit("no piglit program passes without a fault")
    values = short_values()
    missed: dict[str, list[str]] = {"piglit": [], "glgate": []}
    for name, value in values.items():
        short = fault(build, f"limit:{name}:{value}")
        # To save time, first run the programs that print this limit.
        likely_first = sorted(passing, key=lambda program: name not in clean[program].stdout)
        if all(run(piglit(program), short).returncode == 0 for program in likely_first):
            missed["piglit"].append(name)
        command: Command = [build / "bin" / "glgate", "check", "spec",
                            f"--gtest_filter=*/gl_core/spec.limit/{name}"]
        if run(command).returncode != 0 or run(command, short).returncode != 1:
            missed["glgate"].append(name)
    for tool, names in missed.items():
        caught = len(values) - len(names)
        print(f"{tool} catches {caught} of {len(values)}", *names, sep="\n  misses ")
    return not missed["glgate"]


def check_spec(build: Path, *options: str) -> Command:
    """Returns the `glgate check spec` command, after checking that it passes tests on all three contexts."""
    command: Command = [build / "bin" / "glgate", "check", "spec", *options]
    with tempfile.TemporaryDirectory() as folder:
        results = Path(folder) / "results.json"
        trial = run([*command, f"--gtest_output=json:{results}"])
        suites = json.loads(results.read_text())["testsuites"] if results.exists() else []
    contexts = {suite["name"].split("/")[1] for suite in suites
                if any(test.get("verdict") == "pass" for test in suite["testsuite"])}
    if contexts != {"gl_core", "gl_compat", "gles"}:
        sys.exit(f"glgate did not check three contexts:\n{trial.stdout}{trial.stderr}")
    return command


def wall_time(commands: list[Command]) -> float:
    with tempfile.TemporaryDirectory() as cache:
        start = time.perf_counter()
        for command in commands:
            run(command, {"MESA_SHADER_CACHE_DIR": cache})
        return time.perf_counter() - start


def median_times(contenders: dict[str, list[Command]], runs: int) -> list[float]:
    """Times them in turn, and prints how each compares with the first."""
    seconds: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(runs):
        for name, commands in contenders.items():
            seconds[name].append(wall_time(commands))
    medians = [statistics.median(times) for times in seconds.values()]
    for (name, times), median in zip(seconds.items(), medians):
        print(f"{name}: {median:.3f} s ({min(times):.3f} to {max(times):.3f}), "
              f"{medians[0] / median:.1f} times piglit's speed")
    return medians


def format_proofs(context: str) -> str:
    """A GoogleTest pattern for each format's proof."""
    names = re.findall(r"^(GL_\w+)\t", (ROOT / "harness/model/formats.tsv").read_text(), re.MULTILINE)
    return ":".join(f"*/{context}/spec.proof/{name}" for name in names)


def compare_time(build: Path, programs: list[Path], runs: int) -> bool:
    peer, without_proofs, with_proofs = median_times({
        f"piglit, {len(programs)} programs": [piglit(program) for program in programs],
        "glgate without proofs": [check_spec(build, NO_PROOFS)],
        "glgate with the proofs of limits": [check_spec(build, "--gtest_filter=-" + format_proofs("*"))]}, runs)
    return peer >= 10 * without_proofs and peer >= with_proofs


def compare_formats(build: Path, folder: Path, runs: int) -> bool:
    peers: list[Command] = [[folder / name, *it, "-auto", "-fbo"] for name in FORMAT_PROGRAMS for it in FORMAT_SETS]
    if not re.search('"result": "(pass|fail)"', run(peers[-1]).stdout):
        sys.exit("piglit's format programs do not run")
    ours: Command = [build / "bin" / "glgate", "check", "spec", "--gtest_filter=" + format_proofs("gl_compat")]
    summary = run(ours).stdout.splitlines()[-1]
    if " pass" not in summary:
        sys.exit(f"glgate proved no format: {summary}")
    print(summary)
    peer, own = median_times({f"piglit, {len(peers)} runs": peers, "glgate, all formats": [ours]}, runs)
    return peer >= 3 * own


def note_peaks(pid: int, peaks: dict[int, int]) -> None:
    """Records the peak memory, in KiB, of a process and all its descendants."""
    with suppress(OSError):  # it has just ended
        if found := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text()):
            peaks[pid] = int(found[1])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                note_peaks(int(child), peaks)


def peak_mib(command: Command) -> float:
    process = subprocess.Popen(
        command, env=ENVIRONMENT | {"MESA_SHADER_CACHE_DISABLE": "true"},
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peaks: dict[int, int] = {}
    while (ended := os.wait4(process.pid, os.WNOHANG))[0] == 0:
        note_peaks(process.pid, peaks)
        time.sleep(0.005)
    # The kernel's figure for the largest process also covers the time after the last sample.
    return (int(ended[2].ru_maxrss) + sum(sorted(peaks.values())[:-1])) / 1024


def compare_memory(build: Path, folder: Path) -> bool:
    print(f"piglit's max-texture-size: {peak_mib(piglit(folder / 'max-texture-size')):.0f} MiB")
    peak = peak_mib(check_spec(build))
    print(f"glgate with proofs: {peak:.0f} MiB")
    return peak < 512


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("--only", choices=["catches", "time", "formats", "memory"], action="append")
    parser.add_argument("--piglit", type=Path, help="the folder of piglit's programs",
                        default=next(Path("/usr/lib").glob("*/piglit/bin"), None))
    parser.add_argument("--runs", type=int, default=7, help="of each timed command")
    options = parser.parse_args()
    # blendminmax is about the blend equation.
    programs = sorted(program for program in (options.piglit or Path()).glob("*minmax*")
                      if program.name != "blendminmax")
    build = options.build
    if not programs:
        parser.error("no piglit programs: install piglit, or give --piglit")
    if not faulty_driver(build).exists() or options.runs < 1:
        parser.error("--build needs a build with the faulty driver, and --runs at least 1")

    comparisons: dict[str, Callable[[], bool]] = {
        "catches": lambda: compare_catches(build, programs),
        "time": lambda: compare_time(build, programs, options.runs),
        "formats": lambda: compare_formats(build, options.piglit, options.runs),
        "memory": lambda: compare_memory(build, options.piglit)}
    missed = [name for name in options.only or comparisons if not comparisons[name]()]
    print(f"Goals missed: {', '.join(missed)}" if missed else "All goals hold.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
