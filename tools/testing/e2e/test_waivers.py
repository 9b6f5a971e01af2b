"""Waivers on softpipe, which really lacks multisampling."""

from xml.etree import ElementTree

import pytest

from support import SOFTPIPE, check, fault, glgate

SAMPLES = "softpipe/gl/e.limit/GL_MAX_SAMPLES"


@pytest.fixture
def files(write):
    def arguments(keys, test="limit/GL_MAX_SAMPLES"):
        return [write("e.yaml", "limits: {GL_MAX_SAMPLES: 4, GL_MAX_TEXTURE_SIZE: 64}"), "--waivers",
                write("w.yaml", f"waivers:\n- {{test: '{test}', reason: no multisampling, {keys}}}")]
    return arguments


def test_a_waived_failure_is_shown_and_passes_the_gate(files, tmp_path):
    arguments = files("renderer: softpipe, driver: '> 10', no_worse_than: 1, expires: 2999-12-31")
    result = glgate("check", *arguments, f"--gtest_output=xml:{tmp_path}/r.xml", env=SOFTPIPE)
    assert result.returncode == 0
    assert f"WAIVED {SAMPLES}" in result.stdout and "no multisampling" in result.stdout
    root = ElementTree.parse(tmp_path / "r.xml")
    assert (len(root.findall(".//skipped")), root.findall(".//failure")) == (1, [])


@pytest.mark.parametrize("keys, why", [
    ("no_worse_than: 2", "worse than 2"),
    ("driver: < 10", "outside its range"),
    ("expires: 2020-02-29", "expired on 2020-02-29"),
])
def test_a_failure_that_is_not_covered_says_why(files, keys, why):
    result = check(*files(keys), env=SOFTPIPE)
    assert (result.code, result.named("fail")) == (1, [SAMPLES])
    assert why in result.output


def test_a_waiver_for_what_passes_is_stale(files):
    result = check(*files(""))
    assert (result.code, result.named("stale")) == (1, ["llvmpipe/gl/e.limit/GL_MAX_SAMPLES"])


def test_only_a_whole_run_finds_a_stale_pattern(files):
    arguments = files("", test="limit/*")
    assert check(*arguments, env=SOFTPIPE).code == 0
    assert check(*arguments).code == 1
    assert check(*arguments, "--gtest_filter=*SIZE").code == 0
    assert check(*arguments, env={"GTEST_TOTAL_SHARDS": "2", "GTEST_SHARD_INDEX": "1"}).code == 0


def test_a_waiver_that_matches_nothing_is_pointed_out(files):
    result = check(*files("renderer: radeon"))
    assert result.code == 0
    assert "w.yaml:2: the waiver for limit/GL_MAX_SAMPLES matches nothing" in result.output


def test_a_crash_must_be_named(files):
    crashing = fault("crash:glGetIntegerv:GL_MAX_SAMPLES")
    assert check(*files(""), env=crashing).code == 1
    assert check(*files("verdict: crash"), env=crashing).code == 0
