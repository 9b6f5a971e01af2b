"""Boards and phones, against the stand-in of tools/testing/stand_ins/board.h. None of this has run on one."""

import json
import sysconfig
from pathlib import Path

import pytest

from platform_support import capture, hidden, offered, renderer_file
from support import BUILD, PROBE, check, run

EGL = BUILD / "lib" / "libboard_egl.so"
GLES = BUILD / "lib" / "libboard_gles.so"
GPU = "acme_board_400"
GBM = ("--platform", "egl-gbm")
USUAL_NAMES = {"libEGL.so.1": EGL, "libGLESv2.so.2": GLES}


@pytest.fixture
def install(tmp_path):
    """Puts the stand-in's libraries into a folder under these names, and returns the folder."""
    def link(names):
        folder = tmp_path / "driver"
        folder.mkdir(exist_ok=True)
        for name, library in names.items():
            (folder / name).symlink_to(library)
        return folder
    return link


@pytest.fixture
def board(install, write, tmp_path):
    """The environment of a board whose system EGL has these traits, and whose render nodes are of these kinds."""
    def environment_of(traits, *nodes):
        for number, kind in enumerate(nodes, 128):
            write(f"dri/renderD{number}", kind).chmod(0o444 if kind == "forbidden" else 0o644)
        write("dri/card0" if nodes else "dri/by-path/nothing", "gpu")
        return {
            "BOARD_STAND_IN": traits, "LD_LIBRARY_PATH": str(install(USUAL_NAMES)), "LIBGL_ALWAYS_SOFTWARE": "0",
            "LD_PRELOAD": str(BUILD / "lib" / "librender_nodes.so"), "RENDER_NODES": str(tmp_path / "dri")}
    return environment_of


def devices(*arguments, **options):
    return {name: it["device"] for name, it in capture(*arguments, **options).items()}


def no_decision(*arguments, **options):
    """The output of a check that must exit 3, with no verdict against the driver and no word of installing Mesa."""
    result = check("baseline", *arguments, **options)
    assert (result.code, result.named("fail", "crash", "pass")) == (3, []), result.output
    assert "install Mesa" not in result.output
    return result.output


def test_androids_loader_is_not_taken_for_angle(install, write):
    folder = install({"libEGL.so": EGL})
    without_glvnd = hidden(write, "libEGL.so.1")["LD_LIBRARY_PATH"]
    phone = {"BOARD_STAND_IN": "android", "LD_LIBRARY_PATH": f"{folder}:{without_glvnd}"}
    probe = run(PROBE, env={**phone, "LIBGL_ALWAYS_SOFTWARE": "0"})
    assert probe.returncode == 0, probe.stdout
    [renderer] = json.loads(probe.stdout)["renderers"]
    assert (renderer["name"], renderer["device"], renderer["properties"]["egl_vendor"]) == (GPU, "default", "Android")
    assert "EGL_ANGLE_platform_angle" in renderer["platform_extensions"]
    assert check("baseline", env=phone).code == 0


@pytest.mark.parametrize("names, traits", [
    (USUAL_NAMES, ""),
    ({"libEGL.so": EGL, "libGLESv2.so": GLES}, ""),
    ({"libbrcmEGL.so": EGL, "libbrcmGLESv2.so": GLES}, ""),
    ({"libEGL_acme.so.1": EGL, "libGLESv2_acme.so.2": GLES}, ""),
    ({"libacme.so": GLES}, ""),  # It links to the libEGL, and so has all functions.
    ({"libEGL.so.1": EGL}, "core_by_address"),
])
def test_egl_1_4_gets_gl_from_its_own_driver(names, traits, install, write):
    chosen = renderer_file(write, {"name": "board", "library": str(install(names) / next(iter(names)))})
    result = check("baseline", *chosen, env={"BOARD_STAND_IN": traits})
    assert result.code == 0, result.output
    assert "Acme Board 400" in result.output


def test_another_drivers_gles_library_is_passed_over(install, write):
    folder = install({"libEGL.so.1": EGL, "libGLESv2.so": GLES})
    chosen = renderer_file(write, {"name": "board", "library": str(folder / "libEGL.so.1")})
    [systems] = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH")).glob("libGLESv2.so.2")
    install({"libGLESv2.so.2": systems})
    assert check("baseline", *chosen).code == 0


def test_a_missing_gles_library_is_not_the_drivers_fault(install, write):
    folder = install({"libEGL.so.1": EGL})
    output = no_decision(*renderer_file(write, {"name": "board", "library": str(folder / "libEGL.so.1")}))
    assert str(folder / "libGLESv2.so.2") in output and "NULL" not in output


def test_each_api_has_its_own_library(install, write):
    folder = install({"libEGL.so.1": EGL, "libGL.so.1": GLES})
    chosen = renderer_file(write, {"name": "board", "library": str(folder / "libEGL.so.1")})
    result = check("baseline", *chosen, env={"BOARD_STAND_IN": "desktop_gl"})
    assert (result.code, result.named("fail")) == (3, [])
    assert [result.verdicts[f"board/{kind}/baseline.context/available"] for kind in ("gl_core", "gles")] == [
        "pass", "unknown"]


def test_a_null_from_the_right_library_is_the_drivers_fault(board, write):
    wanted = write("wanted.yaml", "context: gles\ncases: [contract]")
    result = check(wanted, env=board("null_vendor"))
    assert f"{GPU}/gles/wanted.contract/strings_exist" in result.named("fail")


@pytest.mark.parametrize("traits", ["gbm,no_default", "no_default"], ids=["extension", "no_client_extensions"])
def test_a_board_with_only_gbm_works_by_default(traits, board):
    env = board(traits, "gpu")
    renderer = capture(env=env)[GPU]
    assert (renderer["device"], renderer["properties"]["description"]) == ("renderD128", "/dev/dri/renderD128")
    assert "surface" not in renderer["properties"]
    assert set(offered(renderer)) == {"gles"}
    assert check("baseline", env=env).code == 0


def test_a_board_with_no_render_node_uses_its_card_node(board, write):
    write("dri/card0", "gpu")
    assert devices(env=board("gbm,no_default")) == {GPU: "card0"}


def test_a_default_display_that_works_stays_the_default(board):
    assert devices(env=board("gbm", "gpu")) == {GPU: "default"}


@pytest.mark.parametrize("traits", ["gbm,dead_default", "gbm,no_pbuffers,no_surfaceless"])
def test_a_useless_default_display_says_what_to_pass(traits, board):
    env = board(traits, "gpu")
    assert "pass --platform egl-gbm" in no_decision(env=env)
    assert check("baseline", *GBM, env=env).code == 0


def test_every_render_node_with_a_gpu_is_checked(board, write):
    env = board("gbm", "display", "dummy", "gpu", "gpu")
    assert devices(*GBM, env=env) == {GPU: "renderD130", GPU + "_2": "renderD131"}
    chosen = renderer_file(write, {"name": "first", "platform": "egl-gbm"},
                           {"name": "last", "platform": "egl-gbm", "device": "renderD131"})
    assert devices(*chosen, env=env) == {"first": "renderD130", "last": "renderD131"}


@pytest.mark.parametrize("nodes, reason", [
    ([], "/dev/dri has none"),
    (["display"], "/dev/dri/renderD128: gbm_create_device failed"),
    (["forbidden"], "Permission denied; join the group"),
    (["dummy"], "fell back to llvmpipe"),
])
def test_gbm_without_a_gpu_decides_nothing(nodes, reason, board):
    assert reason in no_decision(*GBM, env=board("gbm", *nodes))


def test_software_on_a_dummy_node_can_be_asked_for(board):
    assert devices(*GBM, env={**board("gbm", "dummy"), "LIBGL_ALWAYS_SOFTWARE": "1"}) == {"llvmpipe": "renderD128"}


def test_an_egl_without_gbm_is_given_no_gbm_device(board):
    assert "no EGL driver has EGL_KHR_platform_gbm" in no_decision(*GBM, env=board("android", "gpu"))


@pytest.mark.parametrize("version", ["2.0", "3.2"])
def test_without_pbuffers_a_context_has_a_framebuffer_object(version, board):
    env = {**board("no_pbuffers"), "MESA_GLES_VERSION_OVERRIDE": version}
    renderer = capture(env=env)[GPU]
    limits = renderer["contexts"]["gles"]["limits"]
    assert offered(renderer)["gles"].startswith(f"OpenGL ES {version}")
    assert renderer["properties"]["surface"] == "none"
    assert [limits[f"GL_{name}_BITS"] for name in ("RED", "DEPTH", "STENCIL")] == [8, 24, 8]


@pytest.mark.parametrize("framebuffer, code, text", [
    ("{color: 32, alpha: 8}", 0, "PASSED"),
    ("{color: 64}", 1, "its framebuffer object has color 32, alpha 8"),
    ("{samples: 4}", 3, "try --platform egl-gbm"),
])
def test_without_pbuffers_only_what_was_created_counts(framebuffer, code, text, board, write):
    env = {**board("no_pbuffers"), "MESA_GLES_VERSION_OVERRIDE": "2.0",
           "MESA_EXTENSION_OVERRIDE": "-GL_EXT_color_buffer_half_float"}
    result = check(write("wanted.yaml", f"context: gles\nframebuffer: {framebuffer}"), env=env)
    assert result.code == code and text in result.output, result.output


def test_the_reason_for_no_context_is_not_the_lack_of_desktop_gl(board):
    assert "eglCreateContext for a gles 2.0 context" in no_decision(env=board("no_contexts"))


def test_a_display_with_no_way_to_a_context_says_so(board):
    assert "lacks EGL_KHR_surfaceless_context" in no_decision(env=board("no_pbuffers,no_surfaceless"))
