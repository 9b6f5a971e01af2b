"""Compares what glgate captures with what other tools read from the same driver."""

import json
import re
import subprocess

import pytest

from support import PROBE, SOFTPIPE, captured, contexts_by_kind, environment, fault, glgate

DRIVERS = pytest.mark.parametrize("driver", [{}, SOFTPIPE], ids=["llvmpipe", "softpipe"])


def run(*command, env):
    return subprocess.run(command, env=environment(env), capture_output=True, text=True, check=True).stdout


def contexts(*arguments, env):
    (renderer,) = captured(*arguments, env=env)
    return contexts_by_kind(renderer)


@DRIVERS
@pytest.mark.parametrize("context, api", [
    ("gl-core", ["gl", "-V", "3.2", "--profile", "core"]), ("gl-compat", ["gl"]), ("gles", ["gles2"])])
def test_strings_and_extensions_are_those_of_wflinfo(driver, context, api):
    theirs = json.loads(run("wflinfo", "-p", "surfaceless_egl", "-f", "json", "-a", *api, env=driver))["OpenGL"]
    ours = contexts(env=driver)[context]
    assert ours["strings"] == {
        "GL_VENDOR": theirs["vendor string"],
        "GL_RENDERER": theirs["renderer string"],
        "GL_VERSION": theirs["version string"],
        "GL_SHADING_LANGUAGE_VERSION": theirs["shading language version string"]}
    assert ours["extensions"] == sorted(filter(None, theirs["extensions"]))


@DRIVERS
@pytest.mark.parametrize("platform", ["egl", "glfw"])
def test_limits_are_those_of_glxinfo(driver, platform, display):
    env = {**driver, **display}
    dump = run("glxinfo", "-l", env=env)
    by_kind = contexts("--platform", platform, env=env)
    for context, heading in [("gl-core", "OpenGL core profile limits:"), ("gl-compat", "OpenGL limits:")]:
        section = dump.split(heading)[1].split("\n\n")[0]
        # The assembly programs' limits come from another getter, under some of the same names.
        section = re.sub(r" +GL_\w+_PROGRAM_ARB:\n( {8}.*\n)+", "", section)
        theirs = dict(re.findall(r"^ +(GL_\w+) = ([-\d., /]+)$", section, re.MULTILINE))
        ours = by_kind[context]["limits"]
        shared = theirs.keys() & ours.keys()
        assert len(shared) > 50
        for name in shared:
            value = ours[name] if isinstance(ours[name], list) else [ours[name]]
            expected = [float(number) for number in re.findall(r"[-\d.]+", theirs[name])]
            # glxinfo reads most limits as 32-bit integers.
            assert [min(it, 2**31 - 1) for it in value] == pytest.approx(expected, abs=1), (context, name)


def test_old_versions_are_read_from_the_single_string():
    old = {"MESA_GL_VERSION_OVERRIDE": "2.1", "MESA_EXTENSION_MAX_YEAR": "2004"}
    theirs = json.loads(run("wflinfo", "-p", "surfaceless_egl", "-f", "json", "-a", "gl", env=old))["OpenGL"]
    ours = contexts(env=old)["gl-compat"]
    assert ours["extensions"] == sorted(filter(None, theirs["extensions"]))
    assert "GL_MAX_COMPUTE_WORK_GROUP_SIZE" not in {**ours["limits"], **ours.get("failed", {})}


def test_the_probe_alone_prints_the_same_snapshot():
    assert run(PROBE, env={}) == glgate("capture").stdout


def test_a_snapshot_is_unchanged_by_reading_and_writing():
    first = glgate("capture").stdout
    assert glgate("capture", "--snapshot", "-", input=first).stdout == first


@pytest.mark.parametrize("kind", ["error", "unwritten"])
def test_a_failed_query_is_recorded_as_failed(kind):
    context = contexts(env=fault(f"{kind}:GL_MAX_TEXTURE_SIZE"))["gles"]
    assert "GL_MAX_TEXTURE_SIZE" not in context["limits"]
    assert context["failed"]["GL_MAX_TEXTURE_SIZE"]["verdict"] == "fail"


def test_an_incomplete_capture_is_written_and_does_not_exit_0():
    result = glgate("capture", env=fault("crash:glGetIntegerv:GL_MAX_SAMPLES"))
    context = json.loads(result.stdout)["renderers"][0]["contexts"][0]
    assert result.returncode == 1
    assert context["failed"]["GL_MAX_SAMPLES"]["verdict"] == "crash"
    assert context["limits"]["GL_MAX_TEXTURE_SIZE"] == 16384
    assert "incomplete: llvmpipe/gl-core: GL_MAX_SAMPLES" in result.stderr


def test_a_lost_context_is_an_incomplete_capture():
    result = glgate("capture", env=fault("stuck_error"))
    assert result.returncode == 3
    assert "incomplete: llvmpipe/gles: stopped answering" in result.stderr


def test_no_driver_is_no_capture():
    assert glgate("capture", env={"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent"}).returncode == 3


def test_list_shows_contexts_and_why_a_platform_is_unavailable():
    result = glgate("list")
    assert result.returncode == 0
    assert re.match(r"llvmpipe: .*\n(  .*\n)*  accelerated +no\n  gl-core +\d\.\d", result.stdout)
    assert re.search(r"^glx: unavailable: .*DISPLAY", result.stdout, re.MULTILINE)
    assert glgate("list", "--platform", "glx").returncode == 3
