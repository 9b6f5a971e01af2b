"""Lists what users of a build can depend on. record_release.py stores the lists, and test_released.py compares them."""

import json
import re
import subprocess
import tempfile
from pathlib import Path

CMAKE_OWN_TARGETS = {"edit_cache", "list_install_components", "local", "rebuild_cache", "strip"}


def output_of(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def commands_in(help_text):
    return re.findall(r"^  (\S+)", help_text.split("Subcommands:")[1].split("\n\n")[0], re.MULTILINE)


def flags_in(help_text):
    """Whether each flag of a --help text takes a value."""
    options = re.findall(r"^  (-\S+)( \S)?", help_text, re.MULTILINE)
    return {flag: bool(value) for flags, value in options for flag in flags.split(",")}


def platforms_in(help_text):
    return set(re.findall(r"[\w-]+", re.search(r"^  --platform .*: (.*)", help_text, re.MULTILINE)[1])) - {"or"}


def listed_tests(listing):
    """The full names in the output of --gtest_list_tests."""
    suites = re.findall(r"^(\S+\.)\n((?:  .*\n)+)", listing, re.MULTILINE)
    return [suite + name for suite, names in suites for name in names.split()]


def cmake_targets(source, build):
    folders = (build / "CMakeFiles/TargetDirectories.txt").read_text().splitlines()
    return {Path(folder).stem for folder in folders} - CMAKE_OWN_TARGETS


def cmake_options(source, build):
    return set(re.findall(r"^(?:option|set)\((GLGATE_\w+)", (source / "CMakeLists.txt").read_text(), re.MULTILINE))


def presets(source, build):
    kinds = json.loads((source / "CMakePresets.json").read_text())
    return {f"{kind} {it['name']}" for kind in ("configure", "build", "test") for it in kinds[f"{kind}Presets"]}


def ci_files(source, build):
    files = [*(source / "ci").rglob("*"), *(source / ".ci").rglob("*")]
    return {f"{path.relative_to(source)}{' (executable)' if path.stat().st_mode & 0o100 else ''}"
            for path in files if path.is_file() and path.suffix != ".pyc"}


def installed(source, build):
    """The installed files, and the targets and functions that find_package(glgate) defines."""
    with tempfile.TemporaryDirectory() as prefix:
        output_of("cmake", "--install", build, "--prefix", prefix)
        files = [path for path in Path(prefix).rglob("*") if not path.is_dir()]
        package = "".join(path.read_text() for path in files if path.suffix == ".cmake")
    names = {re.sub(r"^lib[^/]*/([^/]+-[^/]+/)?", "lib/", str(path.relative_to(prefix))) for path in files}
    # The manual may be reorganised, and two files are named after the release and the build type.
    names = {name for name in names if not re.search(r"^share/doc/|\.so\.\d+\.|glgate-targets-", name)}
    return names | set(re.findall(r"^(?:add_library|add_executable|function)\((glgate[\w:]+)", package, re.MULTILINE))


def library_symbols(source, build):
    """Weak symbols are left out: they are inline functions, which a program has its own copies of."""
    table = output_of("nm", "--dynamic", "--defined-only", "--demangle", build / "lib/libglgate.so")
    return set(re.findall(r"^\w+ [^W] (.*)", table, re.MULTILINE))


# Each takes a source folder and its build folder, and returns a set of names.
LISTS = [cmake_targets, cmake_options, presets, ci_files, installed, library_symbols]
