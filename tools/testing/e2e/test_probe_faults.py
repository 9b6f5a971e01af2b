"""A driver or a launcher that misbehaves costs one verdict, and leaves nothing behind."""

import json
import signal
import subprocess
import time
import uuid
from pathlib import Path

import pytest

from support import GLGATE, check, environment, fault

ONE_TEST = "llvmpipe/gles/e.limit/GL_MAX_SAMPLES"


@pytest.fixture
def expectation(write):
    return write("e.yaml", "context: gles\nlimits: {GL_MAX_DRAW_BUFFERS: 1, GL_MAX_SAMPLES: 1, "
                           "GL_MAX_TEXTURE_SIZE: 1}")


@pytest.fixture
def launched(write, expectation):
    """Checks a renderer behind a shell script, beside one that works."""
    def check_behind(script, *arguments, **keys):
        launcher = script if isinstance(script, list) else ["sh", "-c", script, "sh"]
        renderers = [{"name": "far", "launcher": launcher, **keys}, {"name": "near"}]
        result = check(expectation, "--renderers", write("r.yaml", json.dumps({"renderers": renderers})),
                       *arguments)
        assert len([name for name in result.named("pass") if name.startswith("near/")]) == 4
        return result
    return check_behind


@pytest.mark.parametrize("kind, verdict, words", [
    ("crash", "crash", "killed by SIGSEGV"),
    ("exit", "crash", "exited with code 0"),
    ("hang", "timeout", "silent for 3 s"),
])
def test_a_driver_that_dies_costs_one_verdict(expectation, kind, verdict, words):
    result = check(expectation, "--timeout", "3", env=fault(f"{kind}:glGetIntegerv:GL_MAX_SAMPLES"))
    assert (result.code, result.named(verdict), len(result.named("pass"))) == (1, [ONE_TEST], 3)
    assert words in result.tests[ONE_TEST]["detail"]


def test_only_selected_tests_cost_driver_time(expectation):
    result = check(expectation, "--gtest_filter=-*SAMPLES", env=fault("hang:glGetIntegerv:GL_MAX_SAMPLES"))
    assert result.code == 0


@pytest.mark.parametrize("function", ["eglInitialize", "eglCreateContext", "glGetString", "glGetStringi"])
def test_a_crash_at_the_start_is_a_verdict(expectation, function):
    result = check(expectation, env=fault(f"crash:{function}"))
    assert result.code == 1
    assert [name.split(".")[1] for name in result.named("crash")] == ["context/available"]
    assert len(result.named("skip")) == 3


def test_a_driver_that_reads_stdin_takes_no_request(expectation):
    assert check(expectation, "--timeout", "10", env=fault("read_stdin:eglInitialize")).code == 0


def test_chatter_on_stdout_is_a_warning(expectation):
    result = check(expectation, env=fault("chatter:glGetIntegerv"))
    assert (result.code, result.named("warn")) == (0, ["llvmpipe/gles/e.context/available"])
    assert len(result.named("pass")) == 3


def test_an_api_that_is_advertised_and_cannot_start_fails():
    result = check("baseline", env=fault("refuse_api:gles"))
    assert (result.code, result.named("fail")) == (1, ["llvmpipe/gles/baseline.context/available"])


def test_a_launcher_may_print_a_banner_and_drop_our_environment(launched):
    result = launched('printf "Welcome\\nboard$ "; exec env -u GALLIUM_DRIVER "$@"',
                      env={"GALLIUM_DRIVER": "softpipe"}, expect="softpipe")
    assert result.code == 0, result.output


@pytest.mark.parametrize("script, code, verdict, words", [
    (["glgate-no-such-launcher"], 3, "unknown", "cannot start glgate-no-such-launcher"),
    ("echo no route to board >&2; exit 255", 3, "unknown", "> no route to board"),
    ("true", 3, "unknown", "exited with code 0"),
    ("echo '@glgate {\"probe\": \"0.0.1\"}'; cat", 3, "unknown", "release 0.0.1"),
    ("cat /dev/zero", 3, "unknown", "limit of 8 MiB"),
    ("printf 'Continue (yes/no)? ' >&2; read answer", 3, "unknown", "> Continue (yes/no)? \nA launcher cannot prompt"),
    ("sleep 600", 3, "unknown", "silent for 3 s"),
    ("yes", 3, "unknown", "silent for 3 s"),
])
def test_a_launcher_that_gives_no_probe_has_a_named_verdict(launched, script, code, verdict, words):
    result = launched(script, "--timeout", "3", "--allow-unknown")
    test = result.tests["far/gles/e.context/available"]
    assert (result.code, test["verdict"]) == (code, verdict)
    assert words in test["detail"]


def test_a_launcher_that_dies_half_way_is_a_crash(launched):
    # This launcher forwards the probe's output only as far as the answer about one limit.
    result = launched('"$@" | while read -r line; do case $line in *GL_MAX_SAMPLES*) kill $$; exit;; '
                      'esac; printf "%s\\n" "$line"; done')
    assert (result.code, result.named("crash")) == (1, ["far/gles/e.limit/GL_MAX_SAMPLES"])


def test_a_restarted_probe_must_find_the_same_renderer(launched, tmp_path):
    result = launched(f'[ -e {tmp_path}/ran ] && export GALLIUM_DRIVER=softpipe; : > {tmp_path}/ran; exec "$@"',
                      env=fault("crash:glGetIntegerv:GL_MAX_SAMPLES"))
    assert result.named("unknown") == ["far/gles/e.limit/GL_MAX_TEXTURE_SIZE"]


def processes_with(marker):
    found = []
    for path in Path("/proc").glob("[0-9]*/environ"):
        try:
            if marker.encode() in path.read_bytes():
                found.append(path.with_name("comm").read_text().strip())
        except OSError:  # it has just ended, or is another user's
            pass
    return found


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_probe_outlives_glgate(expectation, tmp_path, ending):
    marker = uuid.uuid4().hex
    scratch = tmp_path / "tmp"
    scratch.mkdir()
    earlier = scratch / "result.xml"
    earlier.write_text("earlier")
    env = environment({**fault("hang:eglInitialize"), "MARKER": marker, "TMPDIR": str(scratch)})
    # If a shell started the tests in the background, SIGINT is ignored, and glgate would inherit that.
    with subprocess.Popen([GLGATE, "check", expectation, f"--gtest_output=xml:{earlier}"], env=env,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as gate:
        assert wait_until(lambda: "glgate-probe" in processes_with(marker))
        gate.send_signal(ending)
    assert gate.returncode == -ending
    assert wait_until(lambda: not processes_with(marker))
    assert (list(scratch.iterdir()), earlier.read_text()) == ([earlier], "earlier")
