import pytest

from support import ROOT, glgate

NO_DRIVER = {"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent.json"}


def test_all_that_we_ship_is_clean():
    files = [*ROOT.glob("expectations/**/*.yaml"), ROOT / "ci/waivers.yaml", ROOT / "ci/renderers.yaml"]
    result = glgate("lint", "spec", *files, env=NO_DRIVER)
    assert (result.returncode, result.stdout) == (0, f"{len(files) + 1} files read: ok\n"), result.stderr


@pytest.mark.parametrize("text, warning", [
    ("extensions: [GL_KHR_debgu]", "1:14: warning: the registry does not know GL_KHR_debgu; did you"),
    ("extensions: GL_KHR_debug\nforbid: khr_debug", "2:9: warning: GL_KHR_debug is forbidden here and"),
    ("context: gl-core\nlimits: {GL_MAX_LIGHTS: 8}", "2:10: warning: no gl-core context has GL_MAX_LIGHTS"),
    ("context: [gl, gles]\nversion: 3.3", "2:1: warning: there is no OpenGL ES 3.3"),
    ("version: 4.10", "1:1: warning: there is no OpenGL 4.10"),
    ("renderer: .*", "1:1: warning: this regular expression matches every renderer"),
    ("context: gles\nversion: {gl: 3.3}", "1:1: warning: none of the requirements applies"),
    ("waivers: [{test: proof/GL_MAX_TEXURE_SIZE, reason: r}]", "1:11: warning: there is no test"),
])
def test_what_is_surely_unmeant_is_a_warning(write, text, warning):
    result = glgate("lint", write("f.yaml", text))
    assert result.returncode == 0
    assert f"f.yaml:{warning}" in result.stdout


@pytest.mark.parametrize("text", [
    "context: all\nwhen: [{if: gl-compat, limits: {GL_MAX_LIGHTS: 8}}]",
    "context: all\nwhen: [{if: gl, extensions: GL_KHR_debug}, {if: gles, forbid: GL_KHR_debug}]",
    "context: gles\nlimits: {GL_MAX_VARYING_FLOATS: 32}",
])
def test_what_may_be_meant_is_not(write, text):
    assert glgate("lint", write("f.yaml", text)).stdout == "1 file read: ok\n"


@pytest.mark.parametrize("option, text", [
    ([], "version: 3.3\nversion: 3.2\nlimits: {GL_NOPE: 1}"),
    ([], "features: {a-b: gl, a_b: gl}"),
    ([], "extends: f.yaml"),
    (["--waivers"], "waivers: [{test: version/api}]"),
    (["--renderers"], "renderers: [{name: a, platform: vulkan}]"),
])
def test_it_refuses_what_check_refuses(write, option, text):
    path = write("f.yaml", text)
    linted, checked = glgate("lint", path), glgate("check", *option, path)
    assert (linted.returncode, checked.returncode) == (2, 2)
    assert linted.stderr == checked.stderr
