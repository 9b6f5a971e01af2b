"""The EGL and GLX version: one row of the catalogue each, which reaches every command."""

import json

import pytest

from support import ROOT, captured, check, glgate

TEST = "gl/e.version/platform"


def device(name, window_system, version=None):
    properties = {f"{window_system.lower()}_version": version} if version else {}
    return {"name": name, "window_system": window_system, "properties": properties, "contexts": [
        {"context": "gl-compat", "strings": {"GL_RENDERER": "GPU", "GL_VERSION": "4.6"}}]}


@pytest.fixture
def snapshot(write):
    return lambda name, *devices: write(name, json.dumps({"renderers": devices}))


@pytest.mark.parametrize("platform", ["egl", "glx"])
def test_a_live_driver_meets_the_version_that_it_reports_and_no_higher_one(platform, display, write):
    reported = captured("--platform", platform, env=display)[0]["properties"][f"{platform}_version"][:3]
    other = {"egl": "glx", "glx": "egl"}[platform]
    for required, verdict in ((reported, "pass"), ("1.9", "fail")):
        file = write("e.yaml", f"platform_version: {{{platform}: {required}, {other}: 9.0}}")
        test = check(file, "--platform", platform, env=display).tests[f"llvmpipe/{TEST}"]
        assert (test["verdict"], test["found"]) == (verdict, reported)


def test_it_is_skipped_on_other_platforms_and_unknown_where_it_was_not_recorded(write, snapshot):
    devices = snapshot(
        "s.json", device("new", "EGL", "1.5 (ANGLE 2.1)"), device("old", "EGL", "1.3"), device("silent", "EGL"),
        device("x11", "GLX", "1.2"), device("windows", "WGL"), device("unsaid", ""))
    verdicts = check(write("e.yaml", "platform_version: {egl: 1.4}"), "--snapshot", devices).verdicts
    assert {name.split("/")[0]: it for name, it in verdicts.items() if name.endswith(TEST)} == {
        "new": "pass", "old": "fail", "silent": "unknown", "x11": "skip", "windows": "skip", "unsaid": "unknown"}


def test_it_can_be_waived(write, snapshot):
    waivers = write("w.yaml", "waivers: [{test: version/platform, reason: an old board}]")
    assert glgate("lint", waivers).stdout == "1 file read: ok\n"
    checked = check(
        write("e.yaml", "platform_version: {egl: 1.5}"), "--waivers", waivers,
        "--snapshot", snapshot("s.json", device("old", "EGL", "1.4")))
    assert (checked.code, checked.named("waived")) == (0, [f"old/{TEST}"])


@pytest.mark.parametrize("after, code, line", [
    (device("gpu", "EGL", "1.4"), 1, "LOST    version/platform: 1.5 -> 1.4"),
    (device("gpu", "EGL", "1.6"), 0, "GAINED  version/platform: 1.5 -> 1.6"),
    (device("gpu", "EGL"), 3, "UNKNOWN version/platform: 1.5 -> not recorded"),
    (device("gpu", "GLX", "1.4"), 0, "differences"),
])
def test_diff_compares_it_within_one_window_system(after, code, line, snapshot):
    result = glgate("diff", snapshot("old.json", device("gpu", "EGL", "1.5")), snapshot("new.json", after))
    assert result.returncode == code and line in result.stdout, result.stdout


def test_derive_asks_for_the_lowest_of_each_window_system_and_survey_counts_by_it(write, snapshot):
    fleet = snapshot(
        "s.json", device("a", "EGL", "1.5"), device("b", "EGL", "1.4"), device("c", "GLX", "1.3"), device("d", "WGL"))
    derived = glgate("derive", fleet).stdout
    assert "platform_version:\n  egl: 1.4\n  glx: 1.3\n" in derived
    assert check(write("derived.yaml", derived), "--snapshot", fleet).code == 0
    stricter = write("e.yaml", derived.replace("egl: 1.4", "egl: 1.5"))
    survey = json.loads(glgate("survey", stricter, fleet, "--json").stdout)
    assert (survey["pass"], survey["fail"]) == (3, 1)
    assert "platform_version" not in glgate(
        "derive", snapshot("t.json", device("a", "EGL", "1.5"), device("b", "EGL"))).stdout


@pytest.mark.parametrize("value", ["1.4", "{}", "{wgl: 1.0}", "{egl: latest}"])
def test_it_takes_only_a_map_of_versions(value, write):
    assert glgate("lint", write("e.yaml", f"platform_version: {value}")).returncode == 2


@pytest.mark.parametrize("sample, requirement", [("glxinfo-l.txt", "glx: 1.4"), ("eglinfo-9.txt", "egl: 1.4")])
def test_a_dump_has_it_too(sample, requirement, write):
    dump = ROOT / "harness/io/dumps/samples" / sample
    checked = check(write("e.yaml", f"platform_version: {{{requirement}}}"), "--snapshot", dump)
    assert any(name.endswith(TEST) for name in checked.named("pass")), checked.output
