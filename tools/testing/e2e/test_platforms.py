"""The platforms that run on Mesa with nothing more than Xvfb."""

import re
import subprocess

import pytest

from conftest import xvfb
from platform_support import capture, hidden, offered
from support import check, environment, glgate, is_reference_mesa

ALL_CONTEXTS = {"gl-core", "gl-compat", "gles"}
PLATFORMS = {
    "egl": ("EGL", "EGL_KHR_create_context", ALL_CONTEXTS),
    "egl-surfaceless": ("EGL", "EGL_MESA_platform_surfaceless", ALL_CONTEXTS),
    "egl-x11": ("EGL", "EGL_EXT_platform_x11", ALL_CONTEXTS),
    "glx": ("GLX", "GLX_MESA_query_renderer", ALL_CONTEXTS),
    "glfw": ("GLX", "GLX_ARB_create_context", ALL_CONTEXTS),
    "osmesa": ("OSMesa", None, {"gl-core", "gl-compat"}),
}


@pytest.fixture(scope="module")
def headless():
    return capture()["llvmpipe"]


@pytest.mark.parametrize("platform", PLATFORMS)
def test_every_platform_finds_the_same_driver(platform, display, headless):
    system, extension, contexts = PLATFORMS[platform]
    renderer = capture("--platform", platform, env=display)["llvmpipe"]
    assert (renderer["platform"], renderer["window_system"]) == (platform, system)
    assert renderer["accelerated"] is False
    assert offered(renderer) == {kind: offered(headless)[kind] for kind in contexts}
    names = renderer["platform_extensions"]
    assert extension in names if extension else names == []
    assert all(name.startswith(system + "_") for name in names)

    deepest = max((it["stencil"], it["depth"]) for it in renderer["pixel_formats"])
    for kind in contexts:
        limits = renderer["contexts"][kind]["limits"]
        assert (limits["GL_STENCIL_BITS"], limits["GL_DEPTH_BITS"]) == deepest
        assert limits["GL_MAX_TEXTURE_SIZE"] == (
            headless["contexts"][kind]["limits"]["GL_MAX_TEXTURE_SIZE"])


@pytest.mark.parametrize("platform", PLATFORMS)
def test_a_framebuffer_is_created_or_the_nearest_is_shown(platform, display, write):
    # Later versions of Mesa have no multisampled formats on Xvfb.
    samples = 4 if platform == "egl" or (platform != "osmesa" and is_reference_mesa()) else 0
    met = write("met.yaml", f"framebuffer: {{depth: 24, stencil: 8, samples: {samples}}}")
    assert check(met, "--platform", platform, env=display).code == 0

    unmet = write("unmet.yaml", "framebuffer: {depth: 24, stencil: 16}")
    result = check(unmet, "--platform", platform, env=display)
    assert result.code == 1
    assert "depth 24, stencil 8" in result.tests["llvmpipe/gl/unmet.framebuffer/format"]["detail"]


def test_one_format_must_have_it_all(write):
    formats = capture()["llvmpipe"]["pixel_formats"]
    depth, stencil = (max(it[key] for it in formats) for key in ("depth", "stencil"))
    assert not any((it["depth"], it["stencil"]) == (depth, stencil) for it in formats)
    codes = [check(write("wanted.yaml", f"framebuffer: {{{buffers}}}")).code for buffers in (
        f"depth: {depth}", f"stencil: {stencil}", f"depth: {depth}, stencil: {stencil}")]
    assert codes == [0, 0, 1]


def test_glx_agrees_with_glxinfo(display):
    text = subprocess.check_output(["glxinfo"], env=environment(display), text=True)
    renderer = capture("--platform", "glx", env=display)["llvmpipe"]
    names = re.search(r"^GLX extensions:\n((?: .*\n)+)", text, re.M)[1]
    assert set(renderer["platform_extensions"]) == set(re.findall(r"\w+", names))
    assert f"Video memory: {renderer['properties']['video_memory_mib']}MB" in text

    # id, depth, class, transparent, size, level, type, double, stereo, r, g, b, a, float, sRGB,
    # aux, depth, stencil, four of accumulation, samples
    rows = re.findall(r"^0x.*", text[text.index("GLXFBConfigs:"):], re.M)
    theirs = {
        int(row[0], 16): (sum(map(int, row[9:13])), row[7] == "y", *map(int, row[16:18]), int(row[22]))
        for row in map(str.split, rows) if row[13] == "."
    }
    assert len(renderer["pixel_formats"]) > 100
    for it in renderer["pixel_formats"]:
        assert theirs[it["id"]] == tuple(
            it[key] for key in ("color", "double_buffer", "depth", "stencil", "samples"))


def test_glx_has_every_screen_and_the_default_one_first():
    with xvfb("800x600x24", "640x480x16") as name:
        both = capture("--platform", "glx", env={"DISPLAY": name + ".1"})
    assert {name: (it["device"], it["properties"]["screen_size"]) for name, it in both.items()} == {
        "llvmpipe": ("1", "640x480"), "llvmpipe_2": ("0", "800x600")}


def test_platform_extensions_apply_to_their_own_platform(display, write):
    wanted = write("wanted.yaml", "extensions: [EGL_KHR_create_context, GLX_NV_swap_group]")
    verdicts = check(wanted, "--platform", "egl,glx", env=display).verdicts
    assert [
        verdicts[f"{renderer}/gl/wanted.extension/{name}"]
        for renderer in ("llvmpipe", "llvmpipe_glx")
        for name in ("EGL_KHR_create_context", "GLX_NV_swap_group")
    ] == ["pass", "skip", "skip", "fail"]


@pytest.mark.parametrize("platform", ["egl", "egl-surfaceless"])
def test_the_extensions_of_the_egl_device_count(platform, write):
    codes = [check(write("wanted.yaml", text), "--platform", platform).code for text in (
        "extensions: [EGL_MESA_device_software]", "forbid: [EGL_EXT_device_drm_render_node]",
        "forbid: [EGL_NV_device_cuda]")]
    assert codes == [0, 1, 0]


@pytest.mark.parametrize("platform, reason", [
    ("glx", "DISPLAY"), ("egl-x11", "DISPLAY"), ("glfw", "glfwInit"), ("egl-wayland", "Wayland"),
    ("wgl", "Windows"), ("cgl", "OpenGL.framework")])
def test_an_unavailable_platform_decides_nothing(platform, reason, tmp_path):
    result = check("baseline", "--platform", platform, env={"XDG_RUNTIME_DIR": str(tmp_path)})
    assert result.code == 3
    assert reason in result.output
    assert result.named("pass") == []


def test_a_missing_library_costs_only_its_platform(write):
    run = glgate("list", env=hidden(write, "libOSMesa.so.8", "libOSMesa.so.6"))
    assert run.returncode == 0
    assert re.search(r"^osmesa: unavailable: .*libOSMesa\.so\.8", run.stdout, re.M)
    assert run.stdout.startswith("llvmpipe: ")


def test_installing_mesa_is_the_advice_where_egl_or_its_driver_is_missing(write, tmp_path):
    no_driver = {"__EGL_VENDOR_LIBRARY_FILENAMES": str(tmp_path / "none.json")}
    for missing in (no_driver, hidden(write, "libEGL.so.1", "libEGL.so")):
        result = check("baseline", env=missing)
        assert result.code == 3 and "install Mesa's EGL driver" in result.output


def test_glfw_stands_in_for_a_missing_egl_but_not_for_a_broken_one(display, write, tmp_path):
    missing = {**display, **hidden(write, "libEGL.so.1", "libEGL.so")}
    assert capture(env=missing)["llvmpipe"]["platform"] == "glfw"
    no_driver = {**display, "__EGL_VENDOR_LIBRARY_FILENAMES": str(tmp_path / "none.json")}
    assert check("baseline", env=no_driver).code == 3
