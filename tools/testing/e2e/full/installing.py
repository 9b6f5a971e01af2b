"""Installs glgate and builds other projects against it, as a user would."""

import functools
import os
import shutil
from pathlib import Path

from support import BUILD, ROOT, check, read_tests, run

JOBS = str(os.cpu_count())
GOOGLETEST_SOURCE = Path("/usr/src/googletest")


def succeed(*command, **options):
    process = run(*command, **options)
    assert process.returncode == 0, process.stdout
    return process.stdout


def install_and_move(build, folder):
    """Installs the build, moves the installed tree, and returns its new path."""
    succeed("cmake", "--install", build, "--prefix", folder / "first")
    return Path(shutil.move(folder / "first", folder / "moved here"))


def configure(source, build, *options):
    return run("cmake", "-S", source, "-B", build, "-G", "Ninja", *options)


def build_project(source, build, *options, env=None):
    process = configure(source, build, *options)
    assert process.returncode == 0, process.stdout
    succeed("cmake", "--build", build, "--parallel", JOBS, env=env)
    return build


def files_under(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


def without_checkout(*kept):
    """A prefix for a command, which hides the checkout and its build folder from that command.

    It is empty if we may not create a mount namespace, or if a path in `kept` would be hidden too.
    """
    script = 'mount -t tmpfs none "$1" && mount -t tmpfs none "$2" && shift 2 && exec "$@"'
    prefix = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh", BUILD, ROOT]
    works = shutil.which("unshare") and run(*prefix, "ls", *kept, cwd="/").returncode == 0
    return prefix if works else []


@functools.cache
def default_gate():
    return check()


def assert_main_job_runs(prefix, folder):
    """With nothing but the installed tree, the gate gives the verdicts of the checkout's build."""
    glgate = [*without_checkout(prefix, folder), prefix / "bin" / "glgate"]
    assert "PASSED" in succeed(*glgate, "check", "baseline", cwd=folder)

    process = run(*glgate, "check", "--gtest_output=json:result.json", cwd=folder)
    verdicts = {name: it["verdict"] for name, it in read_tests(folder / "result.json").items()}
    assert (process.returncode, verdicts) == (default_gate().code, default_gate().verdicts)
    assert any(".proof/" in name and verdict == "pass" for name, verdict in verdicts.items())

    failed = run(*glgate, "check", "spec/gl-3.3", env={"GALLIUM_DRIVER": "softpipe"}, cwd=folder)
    assert failed.returncode == 1 and "GL_MAX_SAMPLES" in failed.stdout, failed.stdout
