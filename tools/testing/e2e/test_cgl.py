"""CGL, against the stand-in of tools/testing/stand_ins. None of this has run on a Mac."""

import pytest

from platform_support import CGL_STAND_IN, capture, offered, renderer_file
from support import check

CGL = ("--platform", "cgl")
FIRE = "acme_fire_700"
EMBER = "acme_ember_3000"


def mac(faults=""):
    return {"LD_PRELOAD": str(CGL_STAND_IN), "CGL_STAND_IN": faults}


@pytest.fixture(scope="module")
def gpus():
    return capture(*CGL, env=mac())


@pytest.fixture
def one(write):
    """The arguments that select the renderer with this ID."""
    return lambda device="0x01021c01": renderer_file(
        write, {"name": "mac", "platform": "cgl", "library": str(CGL_STAND_IN), "device": device})


def test_finds_the_gpus_of_every_display_and_offline_ones(gpus):
    keys = ("renderer_id", "display_mask", "online", "video_memory_mib")
    assert {name: [it["properties"][key] for key in keys] for name, it in gpus.items()} == {
        FIRE: ["0x01021c01", "0x00000001", "yes", "6144"],
        FIRE + "_2": ["0x02021c01", "0x00000000", "no", "6144"],
        EMBER: ["0x01024301", "0x00000002", "yes", "384"],
    }
    assert all(it["accelerated"] for it in gpus.values())


def test_each_gets_the_legacy_profile_and_its_best_core_one(gpus):
    assert offered(gpus[FIRE]) == {"gl-core": "4.1 ACME-1.0", "gl-compat": "2.1 ACME-1.0"}
    assert offered(gpus[EMBER]) == {"gl-core": "3.3 ACME-1.0", "gl-compat": "2.1 ACME-1.0"}


def test_formats_are_those_given_not_those_asked_for(gpus):
    formats = gpus[FIRE]["pixel_formats"]
    assert {(it["depth"], it["stencil"]) for it in formats} == {(0, 0), (24, 0), (24, 8)}
    assert {it["samples"] for it in formats} == {0, 4}


def test_bad_pixel_format_for_one_request_is_no_match(gpus):
    assert capture(*CGL, env=mac("no_match_is_an_error"))[FIRE]["pixel_formats"] == gpus[FIRE]["pixel_formats"]


def test_bad_pixel_format_for_every_request_decides_nothing(one):
    result = check("baseline", *one(), env={"CGL_STAND_IN": "CGLChoosePixelFormat=10002"})
    assert result.code == 3
    assert "CGL has no pixel format for this renderer" in result.output


def test_contexts_have_a_framebuffer_without_a_window(write):
    assert check("baseline", *CGL, env=mac()).code == 0
    wanted = write("wanted.yaml", "context: all\nframebuffer: {stencil: 8, samples: 4}")
    assert check(wanted, *CGL, env=mac()).named("fail") == [
        f"{EMBER}/{context}/wanted.framebuffer/format" for context in ("gl_compat", "gl_core")]


@pytest.mark.parametrize("device, faults, code", [
    ("0x01021c01", "", 0),
    ("0x01021c01", "vertices_on_cpu", 1),
    ("0x01021c01", "fragments_on_cpu", 1),
    ("0x01020400", "", 1),
])
def test_accelerated_needs_a_draw_to_stay_on_the_gpu(device, faults, code, one, write):
    wanted = write("wanted.yaml", "context: all\naccelerated: true")
    result = check(wanted, *one(device), env={"CGL_STAND_IN": faults})
    assert result.code == code
    assert ("fell off the GPU" in result.output) == bool(faults)


def test_a_context_on_another_renderer_is_refused(one):
    result = check("baseline", *one(), env={"CGL_STAND_IN": "wrong_renderer"})
    assert result.code == 3
    assert "gave renderer 0x01020400 in place of 0x01021c01" in result.output


@pytest.mark.parametrize("function, code, text", [
    ("CGLQueryRendererInfo", 10017, "bad connection"),
    ("CGLDescribeRenderer", 10001, "bad property"),
    ("CGLChoosePixelFormat", 10000, "bad attribute"),
    ("CGLDescribePixelFormat", 10002, "bad pixel format"),
    ("CGLCreateContext", 10016, "out of memory"),
    ("CGLSetVirtualScreen", 10008, "bad value"),
    ("CGLSetCurrentContext", 10004, "bad context"),
    ("CGLGetParameter", 10010, "bad enumeration"),
])
def test_an_error_is_named_and_decides_nothing(function, code, text, one):
    result = check("baseline", *one(), env={"CGL_STAND_IN": f"{function}={code}"})
    assert result.code == 3
    assert f"{function} failed with error {code}: {text}" in result.output
