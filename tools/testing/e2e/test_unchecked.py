"""A gate is never green, without a word, on something that it did not check."""

import json

import pytest

from results import device
from support import check, glgate

ES = {"context": "gles", "strings": {"GL_RENDERER": "gpu", "GL_VERSION": "OpenGL ES 3.1"}, "extensions": []}
SILENT = {"name": "silent", "contexts": [{"context": "gl-core", "strings": {"GL_RENDERER": "silent"}}]}


@pytest.fixture
def snapshot(write):
    return lambda *devices, name="s.json": write(name, json.dumps({"renderers": devices}))


def with_es():
    gpu = device()
    return {**gpu, "contexts": [*gpu["contexts"], ES]}


@pytest.mark.parametrize("yaml, warning", [
    ("version: {gl: 3.3, gles: 3.2}", "e.yaml:1:20: warning: this version is never checked"),
    ("version: 3.3\nwhen: [{if: gles, version: 3.2}]", "e.yaml:2:9: warning: this block is never checked"),
    ("version: 3.3\nwhen: [{if: gl 4.7, version: 4.7}]", "warning: there is no OpenGL 4.7"),
    ("forbid: GL_OES_mapbuffer", "warning: this forbids nothing"),
])
def test_a_file_that_checks_less_than_it_says_opens_and_every_command_says_so(yaml, warning, write, snapshot, tmp_path):
    file, devices = write("e.yaml", yaml), snapshot(with_es())
    checked = glgate("check", file, "--snapshot", devices, f"--gtest_output=xml:{tmp_path}/r.xml")
    assert checked.returncode == 0 and warning in checked.stdout
    assert warning in glgate("lint", file).stdout
    assert warning in glgate("survey", file, devices).stderr
    assert warning in glgate("report", tmp_path / "r.xml", "-o", tmp_path / "r.md").stdout


def test_es_1_is_another_api(write, snapshot):
    file = write("e.yaml", "context: gles\nversion: 1.1")
    checked = check(file, "--snapshot", snapshot(with_es()))
    assert checked.code == 3 and "OpenGL ES 1 is another API" in checked.output
    assert "OpenGL ES 1 is another API" in glgate("lint", file).stdout


@pytest.mark.parametrize("bound", [
    "GL_MAX_3D_TEXTURE_SIZE: {min: 1, advisory: true}",
    "GL_MAX_SAMPLES: {min: GL_MAX_3D_TEXTURE_SIZE, advisory: true}",
])
def test_an_advisory_bound_on_what_was_not_recorded_is_unknown(bound, write, snapshot):
    file, devices = write("e.yaml", f"version: 3.3\nlimits: {{{bound}}}"), snapshot(device())
    checked = check(file, "--snapshot", devices)
    assert checked.code == 3 and len(checked.named("unknown")) == 1
    assert json.loads(glgate("survey", file, devices, "--json").stdout)["pass"] == 0


def test_a_snapshot_that_lacks_only_what_a_shipped_file_advises_keeps_its_exit_code(write):
    whole = json.loads(glgate("capture", env={"MESA_GL_VERSION_OVERRIDE": "4.2"}).stdout)
    for context in whole["renderers"][0]["contexts"]:
        del context["limits"]["GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"]
    checked = check("spec/extensions", "--snapshot", write("s.json", json.dumps(whole)), "--gtest_filter=*/gl_core/*")
    assert checked.code == 0, checked.output
    assert checked.verdicts["llvmpipe/gl_core/spec_extensions.limit/GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"] == "skip"


def test_all_contexts_are_not_just_those_that_a_snapshot_happens_to_have(write, snapshot):
    devices = snapshot(device())
    checked = check(write("e.yaml", "context: all\nversion: 3.0"), "--snapshot", devices)
    assert checked.code == 3 and "gpu/gles/e.context/available" in checked.named("unknown")


def test_a_renderer_of_which_nothing_was_checked_is_no_part_of_a_pass(write, snapshot):
    file = write("e.yaml", "limits: {GL_MAX_SAMPLES: 4}")
    checked = check(file, "--snapshot", snapshot(device(), SILENT), "--allow-unknown")
    assert checked.code == 3 and "nothing of the renderer silent was checked" in checked.output


def test_a_renderer_of_which_nothing_was_compared_is_no_part_of_a_clean_diff(snapshot):
    whole, silent = snapshot(device(), device("silent"), name="a.json"), snapshot(device(), SILENT, name="b.json")
    for pair in ((whole, silent), (silent, whole), (silent, silent)):
        result = glgate("diff", *pair, "--allow-unknown")
        assert result.returncode == 3 and "nothing of silent was compared" in result.stdout


def test_diff_sees_a_pixel_format_that_one_api_lost(snapshot):
    def with_multisampling_for_es(serves, name):
        formats = [{"color": 32}, {"color": 32, "samples": 4, "gles": serves}]
        return snapshot({**device(), "pixel_formats": formats}, name=name)
    result = glgate("diff", with_multisampling_for_es(True, "a.json"), with_multisampling_for_es(False, "b.json"))
    assert result.returncode == 1 and "samples 4, for OpenGL ES -> absent" in result.stdout


def test_diff_names_the_keys_that_it_cannot_compare(snapshot):
    later = snapshot({**device(), "formats": {"GL_RGBA8": []}})
    result = glgate("diff", later, later)
    assert result.returncode == 0 and "cannot compare them: formats" in result.stdout


@pytest.mark.parametrize("extensions", ["GL_KHR_debug, GL_ARB_sync", ["GL_KHR_debug,", "GL_ARB_sync"]])
def test_commas_are_no_part_of_an_extensions_name(extensions, write, snapshot):
    gpu = device()
    gpu["contexts"][0]["extensions"] = extensions
    assert check(write("e.yaml", "forbid: GL_KHR_debug"), "--snapshot", snapshot(gpu)).code == 1


@pytest.mark.parametrize("variable", ["GTEST_FILTER", "TESTBRIDGE_TEST_ONLY"])
def test_a_filter_from_the_environment_is_announced(variable, farm, write, snapshot, tmp_path):
    file = write("e.yaml", "limits: {GL_MAX_SAMPLES: 8, GL_MAX_TEXTURE_SIZE: 1}")
    result = glgate(
        "check", file, "--snapshot", snapshot(device()), f"--gtest_output=xml:{tmp_path}/r.xml",
        env={variable: "-*SAMPLES"})
    assert result.returncode == 0 and result.stdout.endswith("1 test left out by a filter\n")
    assert f"{variable}='-*SAMPLES' leaves out 1 of 3 tests" in result.stdout
    report = farm.report("r.xml")
    assert report.says("1 test left out by a filter") and report.says(variable)


@pytest.mark.parametrize("patterns, code, words", [
    ("*SAMPLES:*TEXTURE_SIZ", 3, "the filter's pattern '*TEXTURE_SIZ' selects none"),
    ("gpu/*:other/*", 0, "the filter's pattern 'other/*' matches no test"),
    ("-*TEXTURE_SIZ", 0, "the filter's pattern '-*TEXTURE_SIZ' matches no test"),
])
def test_each_pattern_of_a_filter_must_match_something(patterns, code, words, farm):
    result = farm.check("r.xml", [device()], f"--gtest_filter={patterns}")
    assert result.returncode == code and words in result.stdout
