"""Formats as requirements and as facts: in check, snapshots, waivers, diff, derive and survey."""

import json

import pytest
import yaml

from support import FIXTURES, SOFTPIPE, captured, check, contexts_by_kind, fault, glgate

ALL = ["sample", "filter", "render", "blend"]


def device(name="gpu", extensions=(), **formats):
    context = {"context": "gles", "strings": {"GL_RENDERER": name, "GL_VERSION": "OpenGL ES 3.0"},
               "extensions": list(extensions), "limits": {"GL_MAX_SAMPLES": 8}}
    return {"name": name, "contexts": [context | ({"formats": formats} if formats else {})]}


@pytest.fixture
def snapshot(write):
    return lambda *devices, file="s.json": write(file, json.dumps({"format": 1, "renderers": devices}))


@pytest.fixture
def judge(write, snapshot):
    """Returns the exit code, and the one test of a format."""
    def run(formats, recorded, *options):
        wanted = write("e.yaml", f"context: gles\nformats:\n  {formats}")
        result = check(wanted, "--snapshot", snapshot(recorded), *options)
        [test] = [test for name, test in result.tests.items() if ".format/" in name]
        return result.code, test
    return run


@pytest.mark.parametrize("needs, code, lacks", [
    ("sample", 0, None), ("[filter, render, blend]", 0, None), ("{render: true, samples: 4}", 0, None),
    ("[samples]", 0, None), ("{abilities: [filter], store: false, samples: GL_MAX_SAMPLES / 2}", 0, None),
    ("[render, store]", 1, "store"), ("{samples: 8}", 1, "samples"), ("{samples: GL_MAX_SAMPLES}", 1, "samples"),
    ("{store: true, advisory: true}", 0, "store"),
])
def test_a_requirement_names_what_is_lacking(judge, needs, code, lacks):
    exit_code, test = judge(f"GL_RGBA8: {needs}", device(GL_RGBA8=[*ALL, 2, 4]))
    assert (exit_code, test.get("detail")) == (code, lacks and f"it lacks: {lacks}")
    assert test["found"] == "sample, filter, render, blend, samples 4 2"


@pytest.mark.parametrize("name, recorded, code, verdict", [
    ("GL_RGBA16F", device(GL_RGBA8=ALL), 3, "unknown"),
    ("GL_RGBA16F", device(), 3, "unknown"),
    ("GL_RGBA16F", device(GL_RGBA16F=[]), 1, "fail"),
    ("GL_RGBA16F", device(GL_RGBA16F_EXT=ALL), 0, "pass"),
    ("GL_COMPRESSED_RGBA_BPTC_UNORM", device(), 1, "fail"),
    ("compressed_rgba_astc_4X4", device(extensions=["GL_KHR_texture_compression_astc_ldr"]), 3, "unknown"),
])
def test_what_was_not_recorded_is_unknown_unless_the_context_cannot_have_it(judge, name, recorded, code, verdict):
    exit_code, test = judge(f"{name}: sample", recorded)
    assert (exit_code, test["verdict"]) == (code, verdict)


def test_a_key_may_name_several_formats(write, snapshot):
    wanted = write("e.yaml", "context: gles\nformats:\n  GL_R8 GL_*RG11_EAC: sample")
    assert [name.split("/")[-1] for name in check(wanted, "--snapshot", snapshot(device())).named("unknown")] == [
        "GL_COMPRESSED_RG11_EAC", "GL_COMPRESSED_SIGNED_RG11_EAC", "GL_R8"]


@pytest.mark.parametrize("entry, message", [
    ("GL_RGBA61F: sample", "unknown format 'GL_RGBA61F'"), ("GL_*_PVRTC_*: sample", "no format matches"),
    ("GL_RGBA8: [fliter]", "did you mean"), ("GL_RGBA8: []", "requires nothing"),
    ("GL_RGBA8: {render: false}", "requires nothing"), ("GL_RGBA8: {source: us}", "requires nothing"),
    ("GL_RGBA8: {samples: 1}", "requires no multisampling"), ("GL_RGBA8: {samples: 2-4}", "2-4"),
    ("GL_RGBA8: {samples: GL_MAX_SAMPELS}", "GL_MAX_SAMPELS"), ("GL_RGBA8:", "e.yaml:2"),
])
def test_a_requirement_that_checks_less_than_it_says_is_refused(write, entry, message):
    result = glgate("lint", write("e.yaml", f"formats:\n  {entry}"))
    assert result.returncode == 2 and message in result.stderr, result.stderr


@pytest.mark.parametrize("entry, warning", [
    ("GL_R32UI: [sample, filter]", "GL_R32UI never has filter"), ("GL_ETC1_RGB8_OES: sample", "no gl context has")])
def test_lint_warns_of_what_no_driver_can_meet(write, entry, warning):
    result = glgate("lint", write("e.yaml", f"formats:\n  {entry}"))
    assert result.returncode == 0 and warning in result.stdout + result.stderr


@pytest.mark.parametrize("formats, message", [
    ({"GL_RGBA8": ["shine"]}, "shine"), ({"GL_RGBA8": [-4]}, "-4"), ({"GL_RGBA8": ["samples"]}, "as numbers"),
    ({"GL_RGBA8": ALL, "GL_RGBA8_OES": []}, "another name"), ({"GL_RGBA8": {"render": True}}, "s.json:1")])
def test_a_bad_snapshot_is_refused(snapshot, formats, message):
    result = glgate("capture", "--snapshot", snapshot(device(**formats)))
    assert result.returncode == 2 and message in result.stderr, result.stderr


def test_shipped_requirements_skip_only_a_source_with_no_formats_at_all(snapshot):
    def verdicts(recorded):
        result = check("spec/gles-3.0", "--snapshot", snapshot(recorded), "--gtest_filter=*.format/*")
        return set(result.verdicts.values())
    assert verdicts(device()) == {"skip"}
    assert verdicts(device(GL_RGBA8=[*ALL, 8])) == {"pass", "unknown"}


def test_a_released_snapshot_gets_no_verdict_on_formats():
    result = check("spec", "--snapshot", FIXTURES / "release-0.1/snapshots/llvmpipe.json")
    assert {verdict for name, verdict in result.verdicts.items() if ".format/" in name} == {"skip"}


@pytest.mark.parametrize("recorded, code", [([*ALL, 4], 0), ([*ALL, 2], 1), (["sample", 4], 1)])
def test_no_worse_than_waives_only_a_shortfall_of_samples(judge, write, recorded, code):
    waivers = write("w.yaml", "waivers: [{test: format/rgba8_oes, no_worse_than: 4, reason: known}]")
    assert judge("GL_RGBA8: {render: true, samples: 8}", device(GL_RGBA8=recorded), "--waivers", waivers)[0] == code


@pytest.mark.parametrize("before, after, code, line", [
    (device(GL_R8=ALL), device(GL_R8=ALL[:3]), 1, "format/GL_R8: sample, filter, render, blend -> sample, filter, r"),
    (device(GL_R8=[*ALL, 4, 2]), device(GL_R8=[*ALL, 8, 4]), 1, "samples 4 2 -> "),
    (device(GL_R8=ALL), device(GL_R8=[*ALL, 4]), 0, "GAINED  format/GL_R8"),
    (device(GL_R8=ALL), device(GL_RG8=ALL), 3, "UNKNOWN format/GL_R8"),
    (device(GL_R8=ALL, GL_RG8=ALL), device(), 3, "format/*: 2 formats -> not recorded"),
    (device(), device(GL_R8=ALL), 0, ""),
    (device(extensions=["GL_EXT_texture_rg"], GL_R8=ALL, GL_RED=ALL), device(GL_R8=ALL), 1, "format/GL_RED: sample"),
])
def test_diff(snapshot, before, after, code, line):
    result = glgate("diff", snapshot(before, file="a.json"), snapshot(after, file="b.json"))
    assert result.returncode == code and line in result.stdout, result.stdout
    assert line or "format/" not in result.stdout


def test_derive_and_survey(snapshot, write):
    devices = snapshot(device("a", GL_R8=[*ALL, 8, 4], GL_RG8=ALL, GL_R16F=["sample"]),
                       device("b", GL_R8=[*ALL[:3], 4], GL_RG8=["sample"], GL_R16F=[]))
    derived = glgate("derive", devices).stdout
    assert yaml.safe_load(derived)["formats"] == {"GL_R8": {"abilities": ALL[:3], "samples": 4}, "GL_RG8": ["sample"]}
    assert check(write("derived.yaml", derived), "--snapshot", devices).code == 0
    survey = json.loads(glgate("survey", write("e.yaml", "{context: gles, formats: {GL_R8: blend}}"), devices,
                               "--json").stdout)
    assert (survey["pass"], survey["fail"], survey["requirements"][0]["test"]) == (1, 1, "format/GL_R8")


def test_a_live_driver_and_its_snapshot_get_the_same_verdicts(write):
    stored = write("s.json", glgate("capture").stdout)
    live = check("spec", "--gtest_filter=*.format/*")
    assert live.code == 0 and len(live.named("pass")) > 300, live.output
    assert check("spec", "--gtest_filter=*.format/*", "--snapshot", stored).verdicts == live.verdicts


@pytest.mark.parametrize("context, injected, left", [
    ("gles", "breaks_format:GL_RG16F:status", ["sample", "filter", "store"]),
    ("gl-core", "breaks_format:GL_RG16F:texture", ["render", "blend", 4]),
    ("gl-core", "format_query:GL_RG16F:GL_FILTER:0", ["sample", "render", "blend", "store", 4]),
    ("gl-core", "format_query:GL_RG16F:GL_FRAMEBUFFER_BLEND:0", ["sample", "filter", "render", "store", 4]),
    ("gl-core", "format_query:GL_RG16F:GL_NUM_SAMPLE_COUNTS:0", [*ALL, "store"]),
])
def test_the_fact_is_what_the_driver_claims_and_spec_holds_it_to_its_version(context, injected, left):
    [renderer] = captured(env=fault(injected))
    assert contexts_by_kind(renderer)[context]["formats"]["GL_RG16F"] == left
    result = check("spec", f"--gtest_filter=*/{context.replace('-', '_')}/*.format/*", env=fault(injected))
    assert [name.split("/")[-1] for name in result.named("fail")] == ["GL_RG16F"]


def test_without_the_query_sample_counts_are_found_by_trying():
    old = {"MESA_GL_VERSION_OVERRIDE": "3.3",
           "MESA_EXTENSION_OVERRIDE": "-GL_ARB_internalformat_query -GL_ARB_internalformat_query2"}
    [renderer] = captured(env=old)
    assert contexts_by_kind(renderer)["gl-compat"]["formats"]["GL_RGBA8"][-1:] == [4]


def test_a_crash_costs_one_format(write):
    wanted = write("e.yaml", "{context: gles, formats: {GL_R8 GL_COMPRESSED_R11_EAC: sample}}")
    result = check(wanted, env={**SOFTPIPE, **fault("crash:glCheckFramebufferStatus")})
    assert (result.code, sorted(result.verdicts.values())) == (1, ["crash", "pass", "pass"])
