"""Runs the built programs as a user would."""

import json
import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("GLGATE_BUILD", ROOT / "build")).resolve()
GLGATE = BUILD / "bin" / "glgate"
PROBE = BUILD / "bin" / "glgate-probe"
FIXTURES = ROOT / "tools/testing/e2e/fixtures"
SPEC_TABLE = FIXTURES / "spec-limits/limits.tsv"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="third-party data is not part of the project, and ../shared is absent")

FORMATS = re.findall(r"^(GL_\w+)\t", (ROOT / "harness/model/formats.tsv").read_text(), re.MULTILINE)
# For a --gtest_filter, after the "-" or in place of all else.
FORMAT_PROOFS = ":".join(f"*.proof/{name}" for name in FORMATS)

SOFTPIPE = {"GALLIUM_DRIVER": "softpipe"}


def environment(extra=None):
    """An environment that selects Mesa's software drivers and no display, even on a desktop with a GPU."""
    inherited = {
        name: value for name, value in os.environ.items()
        if not name.startswith(("GTEST_", "MESA_", "GALLIUM_", "DISPLAY", "WAYLAND_"))
    }
    return {**inherited, "LIBGL_ALWAYS_SOFTWARE": "1", **(extra or {})}


def fault(description):
    """The environment in which the faulty driver injects this fault."""
    assert (BUILD / "lib" / "faulty_driver.json").exists(), "the faulty driver was not built; see ci/packages"
    return {
        "__EGL_VENDOR_LIBRARY_FILENAMES": str(BUILD / "lib" / "faulty_driver.json"),
        "GLGATE_FAULT": description,
    }


def glgate(*arguments, env=None, **options):
    return subprocess.run(
        [GLGATE, *map(str, arguments)], env=environment(env), capture_output=True,
        **{"cwd": ROOT, "encoding": "utf-8", "timeout": 300, **options})


def run(*command, env=None, **options):
    """Runs a program other than glgate, with its stderr merged into its stdout."""
    return subprocess.run(
        list(map(str, command)), env=environment(env), stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT, encoding="utf-8", timeout=1200, **options)


def captured(*arguments, **options):
    """Runs `glgate capture`, which must succeed, and returns the snapshot's renderers."""
    result = glgate("capture", *arguments, **options)
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)["renderers"]


def contexts_by_kind(renderer):
    return {context["context"]: context for context in renderer["contexts"]}


def is_reference_mesa():
    """Whether this is Debian 12's Mesa, whose faults and features the docs describe."""
    return "Mesa 22.3." in glgate("list", "--platform", "egl").stdout


@dataclass
class Checked:
    code: int
    output: str
    tests: dict  # by full name; each has "verdict", and "found", "required" and "detail" if set

    def named(self, *verdicts):
        return sorted(name for name, test in self.tests.items() if test["verdict"] in verdicts)

    @property
    def verdicts(self):
        return {name: test["verdict"] for name, test in self.tests.items()}


def read_tests(result_file):
    suites = json.loads(Path(result_file).read_text())["testsuites"]
    return {
        f"{suite['name']}.{test['name']}": test
        for suite in suites for test in suite["testsuite"] if "verdict" in test
    }


def check(*arguments, **options):
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "result.json"
        process = glgate("check", *arguments, f"--gtest_output=json:{result}", **options)
        return Checked(
            process.returncode, process.stdout + process.stderr, read_tests(result) if result.exists() else {})
