"""The renderers of ci/renderers.yaml. Run these under ci/with-renderers."""

import json
import os
import subprocess

import pytest

from platform_support import capture, egl_devices, offered, renderer_file
from support import ROOT, check, environment

REFERENCE = ("--renderers", ROOT / "ci" / "renderers.yaml")
WINDOWS = ROOT / "build" / "windows"
ANGLE = str(ROOT / "build" / "angle" / "libEGL.so")


@pytest.fixture(scope="module")
def wine():
    """The environment with the X server that Wine was started on."""
    assert "WINEPREFIX" in os.environ, "run this under ci/with-renderers"
    return {"DISPLAY": os.environ["DISPLAY"]}


@pytest.fixture(scope="module")
def six(wine):
    return capture(*REFERENCE, env=wine)


def test_all_six_are_there_with_their_contexts(six):
    desktop = {"gl-core", "gl-compat"}
    assert {name: set(offered(it)) for name, it in six.items()} == {
        "windows": desktop, "angle": {"gles"},
        **dict.fromkeys(["zink", "virgl", "llvmpipe", "softpipe"], desktop | {"gles"})}


def test_no_wrapper_passes_for_a_gpu(wine, write):
    wanted = write("wanted.yaml", "context: all\naccelerated: true")
    result = check(wanted, *REFERENCE, env=wine)
    assert result.code == 1
    assert len({name.split("/")[0] for name in result.named("fail")}) == 6
    assert not [name for name in result.named("pass") if name.endswith("/accelerated")]


@pytest.mark.parametrize("variable", ["GALLIUM_DRIVER", "MESA_LOADER_DRIVER_OVERRIDE"])
def test_zink_on_the_software_device_is_judged_by_its_name(variable, write):
    # EGL shows zink on Mesa's software device, whichever Vulkan driver zink then uses.
    env = {**egl_devices("masked"), variable: "zink", "LIBGL_ALWAYS_SOFTWARE": "1"}
    assert check(write("wanted.yaml", "accelerated: true"), env=env).code == 0


def test_each_creates_a_framebuffer(wine, write):
    wanted = write("wanted.yaml", "context: all\nframebuffer: {depth: 24, stencil: 8, samples: 4}")
    result = check(wanted, *REFERENCE, env=wine)
    assert {name.split("/")[0] for name in result.named("fail")} == {"softpipe"}
    assert "windows/gl_core/wanted.framebuffer/format" in result.named("pass")


def test_wgl_reports_the_driver_that_wine_runs_on(six):
    windows = six["windows"]
    assert windows["window_system"] == "WGL"
    assert "WGL_ARB_create_context_profile" in windows["platform_extensions"]
    assert windows["properties"]["monitors"] == "1024x768+0+0"
    for kind, version in offered(windows).items():
        assert version == offered(six["llvmpipe"])[kind]
        limits = windows["contexts"][kind]["limits"]
        native = six["llvmpipe"]["contexts"][kind]["limits"]
        # Wine hides the extensions that it does not know, and with them their limits.
        assert len(limits) > 100
        assert limits == {name: native[name] for name in limits}


def test_the_windows_probe_asks_a_laptop_for_its_discrete_gpu():
    headers = subprocess.check_output(
        ["x86_64-w64-mingw32-objdump", "-p", WINDOWS / "bin" / "glgate-probe.exe"], text=True)
    exported = headers.split("[Ordinal/Name Pointer] Table")[1].split("\n\n")[0].split()
    assert {"NvOptimusEnablement", "AmdPowerXpressRequestHighPerformance"} <= set(exported)


def test_the_windows_probe_alone_prints_a_snapshot(six, wine):
    text = subprocess.check_output(
        ["wine", WINDOWS / "bin" / "glgate-probe.exe"], env=environment(wine), timeout=120)
    [renderer] = json.loads(text)["renderers"]
    assert renderer["contexts"] == list(six["windows"]["contexts"].values())


def test_the_windows_side_of_the_os_seam(wine):
    subprocess.run(["cmake", "--build", WINDOWS, "--target", "windows_test"], check=True)
    run = subprocess.run(["wine", WINDOWS / "test" / "windows_test.exe"], env=environment(wine),
                         capture_output=True, text=True, timeout=120)
    assert run.returncode == 0 and "[  PASSED  ]" in run.stdout, run.stdout


def test_angle_is_found_by_expect_alone(write):
    chosen = renderer_file(write, {"name": "angle", "library": ANGLE, "expect": "SwiftShader"})
    assert "EGL_ANGLE_platform_angle" in capture(*chosen)["angle"]["platform_extensions"]


def test_names_leave_versions_out(write):
    for driver, name in [("zink", "zink"), ("virpipe", "virgl")]:
        [found] = capture(env={"GALLIUM_DRIVER": driver})
        assert found.startswith(name) and not any(map(str.isdigit, found))
