import json

import pytest

from support import ROOT, SOFTPIPE, fault, glgate


def capture(path, env=None):
    glgate("capture", "-o", path, env=env)
    return path


@pytest.fixture(scope="module")
def llvmpipe(tmp_path_factory):
    return capture(tmp_path_factory.mktemp("diff") / "llvmpipe.json")


def diff(*arguments):
    run = glgate("diff", *arguments, "--format", "json")
    return run.returncode, json.loads(run.stdout)


def rows(changes):
    return {(change.get("context"), change["what"]) for change in changes}


def test_two_captures_of_one_driver_do_not_differ(llvmpipe, tmp_path):
    run = glgate("diff", llvmpipe, capture(tmp_path / "again.json"))
    assert (run.returncode, run.stdout) == (0, "no differences\n")


def test_a_hidden_extension_is_lost_one_way_and_gained_the_other(llvmpipe, tmp_path):
    less = capture(tmp_path / "less.json", {"MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control"})
    expected = {(kind, "extension/GL_ARB_clip_control") for kind in ["gl-core", "gl-compat"]}
    code, changes = diff(llvmpipe, less)
    assert code == 1 and expected <= rows(changes["lost"]) and not changes["gained"]
    assert (None, "override/MESA_EXTENSION_OVERRIDE") in rows(changes["changed"])
    code, changes = diff(less, llvmpipe)
    assert code == 0 and expected <= rows(changes["gained"]) and not changes["lost"]


def test_single_renderers_are_compared_whatever_their_names(llvmpipe, tmp_path):
    run = glgate("diff", llvmpipe, capture(tmp_path / "softpipe.json", SOFTPIPE))
    assert run.returncode == 1
    assert "softpipe/gl_core\n" in run.stdout
    assert "  LOST    limit/GL_MAX_SAMPLES: 4 -> 1\n" in run.stdout


def test_a_query_that_newly_fails_is_a_loss(llvmpipe, tmp_path):
    code, changes = diff(llvmpipe, capture(tmp_path / "new.json", fault("error:GL_MAX_SAMPLES")))
    assert code == 1
    assert {what for _, what in rows(changes["lost"])} == {"limit/GL_MAX_SAMPLES"}


def test_an_incomplete_capture_never_passes(tmp_path):
    crashed = capture(tmp_path / "crashed.json", fault("crash:glGetIntegerv:GL_MAX_SAMPLES"))
    code, changes = diff(crashed, crashed, "--allow-unknown")
    assert code == 3 and changes["incomplete"] and not changes["lost"]


def test_what_new_did_not_record_is_undecided(llvmpipe, write):
    snapshot = json.loads(llvmpipe.read_text())
    del snapshot["renderers"][0]["contexts"][0]["extensions"]
    partial = write("partial.json", json.dumps(snapshot))
    code, changes = diff(llvmpipe, partial)
    assert code == 3 and rows(changes["unknown"]) == {("gl-core", "extension/*")}
    assert diff(llvmpipe, partial, "--allow-unknown")[0] == 0


def test_a_drivers_text_stays_text(llvmpipe, write):
    hostile = "<b>a|b</b> [x](y) @all\x1b[2J\n# z"
    snapshot = json.loads(llvmpipe.read_text())
    snapshot["renderers"][0]["contexts"][0]["strings"]["GL_VENDOR"] = hostile
    new = write("new.json", json.dumps(snapshot))
    assert diff(llvmpipe, new)[1]["changed"][0]["new"] == hostile
    assert "@all\\x1b[2J\\x0a# z\n".lower() in glgate("diff", llvmpipe, new).stdout.lower()
    markdown = glgate("diff", llvmpipe, new, "--format", "markdown").stdout
    assert markdown.startswith("## GL capabilities: 1 changed\n")
    assert r"| &lt;b&gt;a\|b&lt;/b&gt; \[x\](y) \@all\\x1" in markdown.splitlines()[-1]


@pytest.mark.parametrize("arguments", [
    ["-", "-"], ["missing.json", "missing.json"], ["one.json"], ["a", "b", "--format", "html"]])
def test_bad_usage(arguments):
    run = glgate("diff", *arguments, input="")
    assert (run.returncode, run.stdout) == (2, "") and run.stderr


def test_dumps_that_record_no_context_decide_nothing():
    dump = ROOT / "harness/io/dumps/samples/eglinfo-8.txt"
    run = glgate("diff", dump, dump)
    assert run.returncode == 3 and "no working context" in run.stderr
