"""EGL on Wayland, under a headless Weston."""

import subprocess
import tempfile
import time
from pathlib import Path

import pytest

from platform_support import capture, offered
from support import check, environment

WAYLAND = ("--platform", "egl-wayland")


@pytest.fixture(scope="module")
def weston():
    """The environment that selects the compositor."""
    with tempfile.TemporaryDirectory() as folder:
        session = {"XDG_RUNTIME_DIR": folder}
        with subprocess.Popen(
                ["weston", "--backend=headless-backend.so", "--shell=kiosk-shell.so", "--no-config",
                 "--socket=test", "--width=800", "--height=600"], env=environment(session)) as server:
            try:
                deadline = time.monotonic() + 30
                while not Path(folder, "test").exists():
                    assert server.poll() is None and time.monotonic() < deadline
                    time.sleep(0.05)
                yield {**session, "WAYLAND_DISPLAY": "test"}
            finally:
                server.terminate()


def test_it_finds_the_driver_and_the_output(weston):
    renderer = capture(*WAYLAND, env=weston)["llvmpipe"]
    assert offered(renderer) == offered(capture()["llvmpipe"])
    assert renderer["properties"]["monitors"] == "800x600+0+0"


def test_windows_have_the_buffers_asked_for(weston, write):
    wanted = write("wanted.yaml", "extends: [baseline]\nframebuffer: {stencil: 8, samples: 4}")
    assert check(wanted, *WAYLAND, env=weston).code == 0
