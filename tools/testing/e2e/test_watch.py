"""`glgate watch`, with real changes."""

import os
import select
import signal
import subprocess
import time
from contextlib import ExitStack, contextmanager

import pytest

from conftest import xvfb
from platform_support import renderer_file
from support import GLGATE, SOFTPIPE, environment, glgate

NEVER = ("--interval", "3600")


@contextmanager
def watching(*arguments, env=None):
    """Starts `glgate watch`. Yields a function that waits for a given text, and returns the output up to it."""
    def read_until(text):
        output = b""
        deadline = time.monotonic() + 60
        while text.encode() not in output:
            ready, _, _ = select.select([watch.stdout], [], [], max(deadline - time.monotonic(), 0))
            more = os.read(watch.stdout.fileno(), 1 << 20) if ready else b""
            assert more, f"no {text!r} in {output.decode()!r}"
            output += more
        return output.decode()

    with subprocess.Popen([GLGATE, "watch", *arguments], env=environment(env),
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as watch:
        try:
            read_until("watching")
            yield read_until
        finally:
            watch.terminate()
    assert watch.returncode == -signal.SIGTERM


@pytest.mark.parametrize("platform", [(), ("--platform", "glfw"), ("--platform", "egl-x11")])
def test_a_randr_change_is_printed_and_nothing_else(platform):
    with xvfb("1024x768x24") as name, watching(*platform, *NEVER, env={"DISPLAY": name}) as read:
        def xrandr(arguments):
            subprocess.run(["xrandr", "--display", name, *arguments.split()], check=True)

        xrandr("--newmode small 40 800 840 968 1056 600 601 605 628")
        xrandr("--addmode screen small")
        xrandr("--output screen --mode small")
        output = read("screen_size: 1024x768 -> 800x600")
        assert "LOST" not in output and "GAINED" not in output
        xrandr("--setmonitor extra 400/100x300/75+400+0 none")
        read("400x300+400+0")


def test_a_display_that_goes_away_is_a_loss():
    with ExitStack() as server:
        display = {"DISPLAY": server.enter_context(xvfb("640x480x24"))}
        with watching("--platform", "glx", *NEVER, env=display) as read:
            server.close()
            read("LOST    renderer/available")


def test_a_replaced_driver_is_seen_and_a_bad_file_is_survived(write):
    chosen = renderer_file(write, {"name": "mine"})
    with watching(*chosen, "--interval", "0.1") as read:
        write("renderers.yaml", "renderers: [{name: mine, platfrom: egl}]")
        read("platfrom")
        renderer_file(write, {"name": "mine", "env": SOFTPIPE})
        assert "LOST    limit/GL_MAX_SAMPLES: 4 -> 1" in read(" lost, ")


def test_nothing_to_watch_exits_3():
    run = glgate("watch", "--platform", "glx")
    assert run.returncode == 3
    assert "DISPLAY" in run.stdout


def test_bad_usage_exits_2():
    assert glgate("watch", "--interval", "0").returncode == 2
