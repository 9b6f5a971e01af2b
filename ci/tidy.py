"""Runs clang-tidy on every C++ file that git tracks.

clang-tidy spends nearly all its time parsing the standard headers, so this runs it on a unity build:
one translation unit for each target instead of one for each file.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build-lint"
OURS = f"^{re.escape(str(ROOT))}/(benchmarks|cases|docs|harness|tools)/"


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, text=True, stdout=subprocess.PIPE).stdout


def configure() -> list[Path]:
    """Makes the generated headers, and returns the translation units."""
    output_of("cmake", "--preset", "lint")
    outputs = output_of("ninja", "-C", BUILD, "-t", "targets", "rule", "CUSTOM_COMMAND").split()
    output_of("ninja", "-C", BUILD, *(name for name in outputs if name.startswith("generated/")))
    commands = json.loads((BUILD / "compile_commands.json").read_text())
    return sorted({Path(it["file"]) for it in commands if it["file"].endswith((".cpp", ".cxx"))})


def sources_of(unit: Path) -> list[Path]:
    if unit.suffix == ".cpp":
        return [unit]
    return [Path(name) for name in re.findall(r'#include "(.*)"', unit.read_text())]


def flags_outside_the_build(source: Path) -> list[str]:
    """Compiler flags for the Windows sources and the examples, which the lint build does not compile."""
    flags = ["-std=c++20", f"-I{ROOT}/harness", f"-I{BUILD}/generated", f"-I{ROOT}/harness/library/include",
             f"-I{ROOT}/harness/gtest/include"]
    if source.parent.name not in ("windows", "wgl"):
        return flags
    compiler = Path(output_of("x86_64-w64-mingw32-g++-posix", "-print-libgcc-file-name")).parent
    return flags + [
        "--target=x86_64-w64-mingw32", "-DNOMINMAX", "-DWIN32_LEAN_AND_MEAN",
        f"-isystem{compiler}/include/c++", f"-isystem{compiler}/include/c++/x86_64-w64-mingw32",
        "-isystem/usr/src/googletest/googletest/include", "-idirafter/usr/include"]


def tidy(arguments: list[str]) -> bool:
    result = subprocess.run(
        ["clang-tidy", "--quiet", f"--header-filter={OURS}", *arguments],
        cwd=ROOT, text=True, capture_output=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    units = configure()
    units.sort(key=lambda unit: -len(sources_of(unit)))
    tracked = {ROOT / name for name in output_of("git", "ls-files", "*.cpp").splitlines()}
    others = sorted(tracked - {source for unit in units for source in sources_of(unit)})
    runs = [["-p", str(BUILD), "--extra-arg=-w", str(unit)] for unit in units]
    runs += [[str(source), "--", *flags_outside_the_build(source)] for source in others]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failed = list(pool.map(tidy, runs)).count(False)
    print(f"clang-tidy: {len(tracked)} files in {len(runs)} runs, {failed} with findings")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
