"""Encodings and spellings do not change a file's verdicts, and a hostile file is refused quickly."""

import json
import resource

import pytest

from support import check, glgate

CLEAN = """\
# Prüfung
name: e
context: gl-core
version: 3.3
extensions: [GL_KHR_debug]
limits:
  GL_MAX_TEXTURE_SIZE: 8192
  GL_MAX_SAMPLES: 16
"""

WAIVERS = "# Prüfung\nwaivers:\n  - test: limit/GL_MAX_SAMPLES\n    reason: known\n"

ENCODINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be without a mark": lambda text: text.encode("utf-16-be"),
    "latin-1": lambda text: text.encode("latin-1"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
}


@pytest.fixture(scope="module")
def captured():
    return glgate("capture").stdout


@pytest.fixture
def snapshot(write, captured):
    return write("s.json", captured)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_every_kind_of_file_in_every_encoding(write, captured, encoding):
    encode = ENCODINGS[encoding]
    write("mes données/père.yaml", encode(CLEAN))
    result = check(write("mes données/e.yaml", encode("extends: père.yaml\n")),
                   "--waivers", write("mes données/w.yaml", encode(WAIVERS)),
                   "--snapshot", write("mes données/s.json", encode(captured)),
                   "--renderers", write("mes données/r.yaml", encode("renderers:\n  - name: live\n")))
    assert (result.code, len(result.named("pass")), len(result.named("waived"))) == (0, 8, 2), result.output


@pytest.mark.parametrize("old, new", [
    ("8192", '"8192"'), ("8192", "0x2000"), ("8192", "8192.0"), ("8192", "2^13"), ("3.3", "'3.3'"),
    ("GL_MAX_SAMPLES", "max_samples"), ("GL_MAX_SAMPLES", "GL_MAX_SAMPLES_EXT"),
    ("[GL_KHR_debug]", "khr_DEBUG"), ("gl-core", "[GL_CORE]"), ("name: e", "---\nname: e  # mine"),
])
def test_other_spellings(write, snapshot, old, new):
    clean = check(write("clean.yaml", CLEAN), "--snapshot", snapshot)
    other = check(write("other.yaml", CLEAN.replace(old, new)), "--snapshot", snapshot)
    assert (other.code, other.verdicts) == (1, clean.verdicts)


def test_extends_is_relative_to_the_file_that_has_it(write, snapshot):
    write("a/b/base.yml", CLEAN)
    write("a/middle.yaml", "extends: b/base")
    assert check(write("c/e.yaml", "extends: ../a/middle.yaml"), "--snapshot", snapshot).code == 1


def test_a_cycle_is_named(write):
    write("b.yaml", "version: 3.3\nextends: ./a.yaml")
    result = glgate("check", write("a.yaml", "extends: b.yaml"))
    assert result.returncode == 2
    assert "b.yaml:2:10: error: `extends` makes a cycle" in result.stderr


def capped(*arguments):
    """Limits a run to 1 GiB of memory and 20 s of processor time."""
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
    return glgate(*arguments, "--jobs", "1", preexec_fn=cap)


def doubling(first, again):
    return f"  f0: &f0 {first}\n" + "".join(
        f"  f{i}: &f{i} {again.replace('@', f'*f{i - 1}')}\n" for i in range(1, 50))


HOSTILE_EXPECTATIONS = {
    "size": ("#" * (3 << 20), "limit of 2 MiB"),
    "flow nesting": ("features: {a: " + "[" * 1_000_000, "limit of 64"),
    "block nesting": ("features:\n  a:\n    " + "- " * 500_000 + "gl", "limit of 64"),
    "one flow list": ("[" + "a," * 1_000_000 + "a]", "limit of 500000 values"),
    "alias bomb": ("features:\n" + doubling("gl", "[@, @]"), "limit of 500000 values"),
    "aliases of a long text": ("features:\n" + doubling("x" * 1_000_000, "[@, @]"), "limit of 500000 values"),
    "pattern length": ("renderer: " + "a" * 5000, "at most 4096"),
    "pattern size": ("renderer: x" + "[^a]{1000}" * 400, "bad regular expression"),
    "formula": ("limits: {GL_MAX_SAMPLES: " + "(" * 100_000 + "}", "at most 1000"),
    "condition": ("when: [" + "{if: gl 3.0, extends: spec}," * 50_000 + "]", "limit of"),
    "errors": ("limits:\n" + "".join(f"  GL_NO_{i}: 1\n" for i in range(100_000)), "too many errors"),
    "long unknown name": ("forbid: " + "a" * 1_000_000, "private_extensions"),
}


@pytest.mark.parametrize("name", HOSTILE_EXPECTATIONS)
def test_an_expectation_past_a_limit_is_refused(write, snapshot, name):
    text, cause = HOSTILE_EXPECTATIONS[name]
    result = capped("check", write("e.yaml", text), "--snapshot", snapshot)
    assert result.returncode == 2, result.stderr[:500]
    assert cause in result.stderr and len(result.stderr) < 100_000


@pytest.mark.parametrize("text, cause", [
    (lambda: '{"renderers": ' + "[" * 10_000_000, "limit of 64"),
    (lambda: '{"renderers": [' + "0," * 20_000_000 + "0]}", "limit of 2000000 values"),
    (lambda: " " * (65 << 20), "limit of 64 MiB"),
])
def test_a_snapshot_past_a_limit_is_refused(write, text, cause):
    result = capped("check", "baseline", "--snapshot", write("s.json", text()))
    assert result.returncode == 2 and cause in result.stderr


def test_an_endless_file_is_refused():
    assert "limit of 2 MiB" in capped("check", "/dev/zero").stderr


def test_extends_has_a_depth_limit_and_diamonds_do_not_multiply(write, snapshot):
    for name in "ab":
        write(f"{name}0.yaml", "version: 3.3")
        for i in range(1, 70):
            top = write(f"{name}{i}.yaml", f"extends: [a{i - 1}.yaml, b{i - 1}.yaml]")
    assert capped("check", top.with_name("a60.yaml"), "--snapshot", snapshot).returncode == 0
    assert "limit of 64" in capped("check", top, "--snapshot", snapshot).stderr


def test_a_pattern_cannot_backtrack_for_ever(write):
    context = {"context": "gl-core", "strings": {"GL_RENDERER": "a" * 100_000 + "!"}}
    snapshot = write("s.json", json.dumps({"renderers": [{"name": "a", "contexts": [context]}]}))
    assert capped("check", write("e.yaml", "renderer: ^(a+)+$"), "--snapshot", snapshot).returncode == 1
