"""The driver that is gated is the one that was meant, or else the user is told."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from platform_support import egl_devices, renderer_file
from support import BUILD, PROBE, SOFTPIPE, check, environment, glgate

MESA_VENDOR = "/usr/share/glvnd/egl_vendor.d/50_mesa.json"
NOT_FORCED = {"LIBGL_ALWAYS_SOFTWARE": ""}
FORCED = {"LIBGL_ALWAYS_SOFTWARE": "1"}
DROPS_VARIABLES = ["env", "-i"]


def notes(output):
    return re.findall(r"^note: (.*)", output, re.M | re.I)


def system_library(name):
    return re.search(rf"{re.escape(name)} .*=> (.*)", subprocess.check_output(["/sbin/ldconfig", "-p"], text=True))[1]


@pytest.fixture
def new_driver(tmp_path):
    """The variables that select a driver in a folder of its own. It calls itself Acme GPU 100."""
    shutil.copy(BUILD / "lib" / "libegl_devices.so", tmp_path / "libEGL_new.so")
    vendor = tmp_path / "new.json"
    vendor.write_text(json.dumps({"file_format_version": "1.0.0", "ICD": {"library_path": "libEGL_new.so"}}))
    return {"LD_LIBRARY_PATH": str(tmp_path), "EGL_STAND_IN": "gpu", **NOT_FORCED,
            "__EGL_VENDOR_LIBRARY_FILENAMES": f"{vendor}:{MESA_VENDOR}"}


@pytest.mark.parametrize("through_loader", [False, True])
def test_the_loaders_variables_get_past_a_launcher(new_driver, through_loader, write):
    loader = re.findall(r"^\s(/\S*/ld-\S+)", subprocess.check_output(["ldd", PROBE], text=True), re.M)
    entry = {"name": "far", "launcher": DROPS_VARIABLES + (loader if through_loader else []), "env": new_driver}
    result = check("baseline", *renderer_file(write, entry))
    assert (result.code, notes(result.output)) == (0, [])
    assert "far: Acme GPU 100" in result.output


def test_they_reach_the_benchmarks_too(new_driver, write):
    chosen = renderer_file(write, {"name": "far", "launcher": DROPS_VARIABLES, "env": new_driver, "expect": "Acme"})
    result = glgate("bench", *chosen, "--benchmark_list_tests")
    assert result.returncode == 0, result.stderr


def test_a_launcher_may_add_to_the_library_path(new_driver, write, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "libEGL_new.so").rename(tmp_path / "own" / "libEGL_new.so")
    (tmp_path / "libEGL.so.1").symlink_to(system_library("libEGL.so.1"))
    launcher = ["sh", "-c", f'LD_LIBRARY_PATH={tmp_path}/own:$LD_LIBRARY_PATH exec "$@"', "sh"]
    entry = {"name": "far", "launcher": launcher, "env": new_driver, "expect": "Acme"}
    assert check("baseline", *renderer_file(write, entry)).code == 0


@pytest.mark.parametrize("variable, code", [("LD_LIBRARY_PATH", 3), ("GALLIUM_DRIVER", 0)])
def test_an_old_probe_is_refused_only_for_a_variable_of_the_loader(variable, code, write):
    # The launcher replaces the probe's hello with that of release 0.1, so glgate speaks protocol 1.
    launcher = ["sh", "-c", """env -i "$@" | sed -u '1c@glgate {"probe": "0.1.0"}' """, "sh"]
    entry = {"name": "old", "launcher": launcher, "env": {variable: "softpipe", **FORCED}}
    result = check("baseline", *renderer_file(write, entry))
    assert result.code == code, result.output
    assert ("too old to apply LD_LIBRARY_PATH" if code else "old: softpipe") in result.output


@pytest.mark.parametrize("variable, value, reason", [
    ("LD_LIBRARY_PATH", "{folder}/none", "{folder}/none does not exist"),
    ("LD_LIBRARY_PATH", "{folder}", "no library was loaded from there"),
    ("LD_PRELOAD", "{folder}/libnone.so", "libnone.so was not loaded"),
    ("__EGL_VENDOR_LIBRARY_FILENAMES", "{folder}/none.json:" + MESA_VENDOR, "none.json: cannot read it"),
    ("__EGL_VENDOR_LIBRARY_FILENAMES", "{folder}/vendor.json:" + MESA_VENDOR, "vendor.json does not load"),
    ("__EGL_VENDOR_LIBRARY_FILENAMES", "{folder}/cut.json:" + MESA_VENDOR, "cut.json is not JSON"),
    ("__EGL_VENDOR_LIBRARY_FILENAMES", "{folder}/future.json:" + MESA_VENDOR, "libglvnd rejected"),
    ("MESA_LOADER_DRIVER_OVERRIDE", "iris", 'the renderer is "llvmpipe'),
    ("DRI_PRIME", "1", "a GPU is chosen by `device` or `expect`"),
])
def test_an_ignored_variable_stops_its_entry_and_otherwise_gets_a_note(variable, value, reason, write, tmp_path):
    write("vendor.json", '{"file_format_version": "1.0.0", "ICD": {"library_path": "libEGL_none.so"}}')
    write("future.json", json.dumps({
        "file_format_version": "9.0.0", "ICD": {"library_path": str(BUILD / "lib" / "libegl_devices.so")}}))
    write("cut.json", '{"file_format_version": ')
    env, reason = {variable: value.format(folder=tmp_path)}, reason.format(folder=tmp_path)
    entry = check("baseline", *renderer_file(write, {"name": "new", "env": env}))
    assert (entry.code, entry.named("pass")) == (3, [])
    assert reason in entry.output

    inherited = check("baseline", env=env)
    [note] = notes(inherited.output)
    assert inherited.code == 0
    assert note.startswith(f"{variable}={env[variable]} had no effect: ") and reason in note


@pytest.mark.parametrize("vendor, code", [("none", 3), ("mesa", 0)])
def test_glx_must_have_loaded_the_vendor_that_is_named(vendor, code, display, write):
    entry = {"name": "x", "platform": "glx", "env": {**display, "__GLX_VENDOR_LIBRARY_NAME": vendor}}
    result = check("baseline", *renderer_file(write, entry))
    assert (result.code, "libGLX_none.so.0 was not loaded" in result.output) == (code, code == 3)


def test_a_gpu_does_not_pass_for_the_gallium_driver_that_is_named(write):
    entry = {"name": "soft", "env": {**egl_devices("gpu,cpu"), **SOFTPIPE}}
    result = check("baseline", *renderer_file(write, entry))
    assert result.code == 3
    assert 'GALLIUM_DRIVER=softpipe had no effect: the renderer is "Acme GPU 100"' in result.output
    assert check("baseline", *renderer_file(write, {**entry, "expect": "Acme"})).code == 0


def test_an_entry_that_names_its_device_does_not_depend_on_dri_prime(write):
    entry = {"name": "second", "device": "1", "env": {**egl_devices("gpu,gpu"), "DRI_PRIME": "1"}}
    assert check("baseline", *renderer_file(write, entry)).code == 0


def test_a_folder_that_is_missing_beside_one_that_is_used_is_a_note(new_driver, write, tmp_path):
    env = {**new_driver, "LD_LIBRARY_PATH": f"{tmp_path}/lib64:{tmp_path}/"}
    result = check("baseline", *renderer_file(write, {"name": "new", "env": env}))
    assert (result.code, notes(result.output)) == (0, [f"in LD_LIBRARY_PATH, {tmp_path}/lib64 does not exist"])


def test_an_entry_without_expect_is_told_what_it_inherits(write):
    entries = {"name": "loose", "env": FORCED}, {"name": "strict", "env": FORCED, "expect": "pipe"}
    assert notes(check("baseline", *renderer_file(write, *entries), env=SOFTPIPE).output) == [
        "loose inherits GALLIUM_DRIVER=softpipe from the environment, and its entry has no `expect`"]


def test_gpus_that_the_environment_hides_get_a_note():
    [note] = notes(check("baseline", env={**egl_devices("gpu,cpu"), **FORCED}).output)
    assert "LIBGL_ALWAYS_SOFTWARE is set, which leaves out" in note


# libglvnd reports success when one vendor's eglQueryDevicesEXT fails, as this stand-in's does.
BROKEN_VENDOR = {**egl_devices(""), "__EGL_VENDOR_LIBRARY_FILENAMES": f"{BUILD}/lib/egl_devices.json:{MESA_VENDOR}"}
needs_no_gpu = pytest.mark.skipif(Path("/dev/dri").exists(), reason="Mesa would list this machine's GPU")


@needs_no_gpu
@pytest.mark.parametrize("arguments, env, noted", [
    ([], BROKEN_VENDOR, True),
    ([], {**BROKEN_VENDOR, **FORCED}, False),
    ([], {**NOT_FORCED, **SOFTPIPE}, False),
    (["--renderer", "llvmpipe"], NOT_FORCED, False),
    (["--platform", "osmesa"], NOT_FORCED, False),
    (["--platform", "egl,osmesa"], NOT_FORCED, True),
    (["--platform", "egl,osmesa"], egl_devices("gpu"), False),
])
def test_software_that_nobody_asked_for_gets_a_note(arguments, env, noted):
    result = check("baseline", *arguments, env=env)
    assert (result.code, "a software renderer was used" in result.output) == (0, noted)


@needs_no_gpu
def test_so_it_does_for_an_entry_beside_a_gpu_and_in_a_capture(write):
    chosen = renderer_file(write, {"name": "board"}, {"name": "card", "env": egl_devices("gpu")})
    assert "no GPU was found for board," in check("baseline", *chosen, env=NOT_FORCED).output
    alone = subprocess.run([PROBE], env=environment(NOT_FORCED), capture_output=True, text=True)
    for result in alone, glgate("capture", env=NOT_FORCED):
        assert (result.returncode, "no GPU was found for llvmpipe," in result.stderr) == (0, True)


@pytest.mark.parametrize("change", ["GALLIUM_DRIVER=softpipe", "MESA_GL_VERSION_OVERRIDE=3.3", "HARMLESS=1"])
def test_a_context_that_a_restarted_probe_opens_must_be_of_the_same_driver(change, write, tmp_path):
    # The first probe ends when it is asked for a core context. Later ones have `change`.
    script = f'''[ -e {tmp_path}/ran ] && exec env {change} "$@"
        : > {tmp_path}/ran
        sed -u '/"open context".*"gl-core"/Q' | "$@"'''
    chosen = renderer_file(write, {"name": "far", "launcher": ["sh", "-c", script, "sh"]})
    result = check(write("wanted.yaml", "context: all"), *chosen)
    assert [result.verdicts[f"far/{kind}/wanted.context/available"] for kind in ("gl_compat", "gl_core", "gles")] == [
        "pass", "crash", "pass" if change == "HARMLESS=1" else "unknown"]


def test_a_snapshot_without_the_devices_extensions_does_not_prove_their_absence(write):
    snapshot = json.loads(glgate("capture").stdout)
    for name in "EGL_MESA_device_software", "EGL_EXT_device_drm_render_node":
        snapshot["renderers"][0]["platform_extensions"].remove(name)
    stored = write("snapshot.json", json.dumps(snapshot))
    assert [check(write("wanted.yaml", f"forbid: [{name}]"), "--snapshot", stored).code
            for name in ("EGL_EXT_device_drm_render_node", "EGL_NV_stream_sync")] == [3, 0]
