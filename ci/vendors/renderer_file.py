"""Sets up Mesa's hardware drivers on no-op kernel shims, writes a renderer file for them, and prints its path."""

import argparse
import csv
import hashlib
import json
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from debian_root import BACKPORTS, STABLE, SetupError, debian_root, output_of
from mesa_build import MesaBuild, host_architecture

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
FOLDER = ROOT / "build/vendors"
SUITES = {"stable": STABLE, "backports": BACKPORTS}


@dataclass(frozen=True)
class Gpu:
    name: str
    shim: str
    environment: dict[str, str]
    expect: str
    since: tuple[int, ...]


def all_gpus() -> list[Gpu]:
    lines = [line for line in (HERE / "gpus.tsv").read_text().splitlines() if not line.startswith("#")]
    return [Gpu(row["name"], row["shim"], dict(it.split("=") for it in row["environment"].split() if it != "-"),
                row["expect"], tuple(map(int, row["since"].split("."))))
            for row in csv.DictReader(lines, delimiter="\t")]


def gpus_matching(patterns: list[str]) -> list[Gpu]:
    gpus = all_gpus()
    for pattern in patterns:
        if not any(fnmatchcase(gpu.name, pattern) for gpu in gpus):
            raise argparse.ArgumentTypeError(f"no GPU matches '{pattern}'. There are: " +
                                             ", ".join(gpu.name for gpu in gpus))
    return [gpu for gpu in gpus if any(fnmatchcase(gpu.name, pattern) for pattern in patterns)]


def builds_of(mesa: str, native_only: bool) -> Iterator[MesaBuild]:
    """The native build, and then the emulated one, which is fetched only if it is asked for."""
    host = host_architecture()
    if mesa not in SUITES:
        yield MesaBuild.find(Path(mesa).resolve(), host)
        return
    for architecture in [host] if native_only or host == "arm64" else [host, "arm64"]:
        yield MesaBuild.find(debian_root(SUITES[mesa], architecture, FOLDER) / "usr", architecture)


def build_arm64_probe() -> Path:
    print("Building the arm64 probe", file=sys.stderr)
    output_of("bash", "-c", 'set -e; source "$0"; install_packages cross-arm64 emulator', ROOT / "ci/setup.sh")
    output_of("cmake", "-S", ROOT, "--preset", "arm64", "-DGLGATE_WERROR=" + os.environ.get("GLGATE_WERROR", "OFF"))
    output_of("cmake", "--build", ROOT / "build/arm64", "--parallel", str(os.cpu_count()), "--target", "glgate-probe")
    return ROOT / "build/arm64/bin/glgate-probe"


def entries_for(gpus: list[Gpu], builds: Iterator[MesaBuild]) -> tuple[list[dict[str, object]], list[Gpu]]:
    """Returns the renderer entries, and the GPUs that none of the builds has."""
    entries: list[dict[str, object]] = []
    for build in builds:
        version = build.version()
        found = [gpu for gpu in gpus if build.shim(gpu.shim).exists() and (version is None or version >= gpu.since)]
        probe = {"probe": str(build_arm64_probe())} if found and build.is_emulated else {}
        # Renderers start in this order, so the slow emulated ones go first.
        entries[:0] = [{"name": gpu.name, "platform": "egl", "expect": gpu.expect, "draws": False,
                        "launcher": build.launcher(gpu.shim), "env": build.environment(gpu.shim) | gpu.environment,
                        **probe} for gpu in found]
        gpus = [gpu for gpu in gpus if gpu not in found]
        if not gpus:
            break
    return entries, gpus


def write_renderer_file(mesa: str, patterns: list[str], native_only: bool) -> Path:
    entries, missing = entries_for(gpus_matching(patterns), builds_of(mesa, native_only))
    where = f"Mesa '{mesa}'" + (" without emulation" if native_only else "")
    for pattern in patterns:
        if not any(fnmatchcase(str(entry["name"]), pattern) for entry in entries):
            raise SetupError(f"{where} has no GPU that matches '{pattern}'")
    if missing:
        print(f"note: {where} lacks " + ", ".join(gpu.name for gpu in missing), file=sys.stderr)
    text = "renderers:\n" + "".join(f"  - {json.dumps(entry)}\n" for entry in entries)
    # Named after its content, so that the files for two builds can be used side by side.
    path = FOLDER / f"renderers-{hashlib.sha256(text.encode()).hexdigest()[:8]}.yaml"
    FOLDER.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/vendor-renderers", description=__doc__, allow_abbrev=False)
    parser.add_argument("--mesa", default="stable", metavar="stable|backports|PREFIX",
                        help="Debian 13's Mesa (the default), its backported one, or where yours is installed")
    parser.add_argument("--gpus", default="*", metavar="NAME,...", help="names of ci/vendors/gpus.tsv; * is a wildcard")
    parser.add_argument("--native", action="store_true", help="leave out the GPUs that need QEMU")
    options = parser.parse_args()
    if options.mesa not in SUITES and not (options.mesa and Path(options.mesa).is_dir()):
        parser.error(f"--mesa takes stable, backports or a folder, not '{options.mesa}'")
    try:
        print(write_renderer_file(options.mesa, options.gpus.split(","), options.native))
    except argparse.ArgumentTypeError as error:
        parser.error(str(error))
    except (SetupError, OSError) as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 3
    return 0


if __name__ == "__main__":
    sys.exit(main())
