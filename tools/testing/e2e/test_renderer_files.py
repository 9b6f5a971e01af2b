"""Each entry of a renderer file gets the renderer that it names, or the run exits 3."""

import json
import sys

import pytest

from platform_support import capture, offered, renderer_file
from support import PROBE, ROOT, SOFTPIPE, check, glgate

LLVMPIPE = {"name": "fast", "expect": "llvmpipe"}


def test_each_entry_has_its_own_environment_and_platform(write, display):
    found = capture(*renderer_file(
        write, {"name": "slow", "env": SOFTPIPE}, {"name": "x", "platform": "glx", "env": display},
        LLVMPIPE))
    assert [
        (name, it["platform"], it["contexts"]["gl-core"]["strings"]["GL_RENDERER"].split()[0])
        for name, it in found.items()
    ] == [("slow", "egl", "softpipe"), ("x", "glx", "llvmpipe"), ("fast", "egl", "llvmpipe")]


@pytest.mark.parametrize("entry, reason", [
    ({"expect": "softpipe"}, 'expected softpipe, but it is "llvmpipe'),
    ({"expect": "Radeon|GeForce", "env": {"DRI_PRIME": "1"}}, "expected Radeon|GeForce"),
    ({"env": {"GALLIUM_DRIVER": "none"}}, "eglInitialize"),
    ({"device": "99"}, "no device 99"),
    ({"platform": "glx"}, "DISPLAY"),
    ({"library": "none/libEGL.so"}, "none/libEGL.so"),
    ({"library": "libm.so.6"}, "libm.so.6 has no egl"),
    ({"probe": "none/glgate-probe"}, "none/glgate-probe"),
    ({"launcher": ["glgate-no-launcher"]}, "glgate-no-launcher"),
    ({"launcher": ["true"]}, "exited with code 0"),
])
def test_an_absent_or_other_renderer_exits_3_and_costs_no_other(entry, reason, write):
    result = check("baseline", *renderer_file(write, {"name": "wanted", **entry}, LLVMPIPE))
    assert result.code == 3
    assert reason in result.output
    assert {name.split("/")[0] for name in result.named("pass")} == {"fast"}
    assert any(test.get("failures") for test in result.tests.values())


def test_a_launchers_arguments_meet_no_shell(write, tmp_path):
    launcher = write("a launcher.py", (
        "import json, os, sys\n"
        "with open(sys.argv[1], 'w') as log: json.dump(sys.argv[2:-1], log)\n"
        "os.execv(sys.argv[-2], sys.argv[-2:])\n"))
    words = ["two words", "$HOME", "*", "a;b", "'"]
    log = tmp_path / "log"
    entry = {"name": "far", "launcher": [sys.executable, str(launcher), str(log), *words],
             "probe": str(PROBE)}
    assert check("baseline", *renderer_file(write, entry)).code == 0
    assert json.loads(log.read_text()) == [*words, str(PROBE)]


def test_the_environment_gets_past_a_launcher_that_drops_it(write):
    entry = {"name": "far", "launcher": ["env", "-i"], "expect": "softpipe",
             "env": {**SOFTPIPE, "LIBGL_ALWAYS_SOFTWARE": "1"}}
    assert check("baseline", *renderer_file(write, entry)).code == 0


def test_an_entry_that_is_not_selected_is_not_started(write, tmp_path):
    mark = tmp_path / "started"
    chosen = renderer_file(write, LLVMPIPE, {"name": "other", "launcher": ["touch", str(mark), "-r"]})
    assert check("baseline", *chosen, "--renderer", "fast").code == 0
    assert not mark.exists()
    assert check("baseline", *chosen, "--renderer", "missing").code == 3


def test_overriding_variables_are_recorded_and_shown(write):
    overrides = {"MESA_GL_VERSION_OVERRIDE": "3.3", "MESA_EXTENSION_OVERRIDE": "-GL_KHR_debug"}
    chosen = renderer_file(write, {"name": "posing", "env": overrides}, LLVMPIPE)
    found = capture(*chosen)
    assert found["posing"]["overrides"] == overrides
    assert offered(found["posing"])["gl-core"].startswith("3.3 ")
    assert "overrides" not in found["fast"]
    snapshot = write("snapshot.json", glgate("capture", *chosen).stdout)
    for source in (chosen, ("--snapshot", snapshot)):
        assert "MESA_GL_VERSION_OVERRIDE=3.3" in check("baseline", *source).output


def test_the_reference_renderers_are_a_valid_file():
    assert glgate("lint", ROOT / "ci" / "renderers.yaml").returncode == 0
