"""A message names the real cause, and following its advice never changes what a file means."""

import json
import resource

import pytest

from results import device
from support import check, glgate


@pytest.fixture
def gpu(write):
    return write("gpu.json", json.dumps({"renderers": [device()]}))


@pytest.mark.parametrize("yaml, advice", [
    ("context: es", "did you mean gles?"),
    ("context: core", "did you mean gl-core?"),
    ("version: {es: 3.2}", "did you mean gles?"),
    ("gles: 3.2", "write `context: gles` and `version: 3.2`"),
    ("limits: {GL_MAX_SAMPLES: {mix: 4}}", "expected one of min, max"),
    ("limits: {GL_MAX_2D_TEXTURE_SIZE: 4}", "similar names are"),
    ("extends: spec/gl-3.4", "similar names are"),
    ('version: ">= 4.3"', '"at least"'),
    ("version: >= 4.3", '"at least"'),
    ("glsl: 330+", '"at least"'),
    ('limits: {GL_MAX_TEXTURE_SIZE: ">= 8192"}', '"at least"'),
    ("features: {тени: gl 3.3}", "ASCII"),
    ("version: 3.3\nlimits:\n\tGL_MAX_SAMPLES: 4  # [", "a tab for indentation"),
])
def test_a_mistake_gets_advice_that_keeps_the_meaning(yaml, advice, write):
    result = glgate("lint", write("e.yaml", yaml))
    assert result.returncode == 2 and advice in result.stderr, result.stderr


@pytest.mark.parametrize("text", [
    json.dumps({"version": "4.6", "limits": {"GL_MAX_SAMPLES": 4}}, indent="\t"),
    "extensions: [\n\tGL_KHR_debug,\n\tGL_ARB_sync]",
    "when: [{if: {any: [gles, GL_KHR_debug]}, version: 4.6}]",
])
def test_what_is_not_ambiguous_is_read(text, write, gpu):
    assert check(write("e.yaml", text), "--snapshot", gpu).code == 1


def test_a_snapshot_in_place_of_an_expectation_is_called_one(gpu):
    for result in (glgate("check", "baseline", "--snapshot", gpu, gpu), glgate("lint", gpu)):
        assert result.returncode == 2 and "this is a snapshot" in result.stderr and "unknown key" not in result.stderr


def test_empty_input_is_called_empty():
    result = glgate("check", "--snapshot", "-", input="\n")
    assert result.returncode == 2 and "is empty" in result.stderr


def test_an_expired_waiver_is_not_also_called_unused(farm):
    waivers = [{"test": "limit/GL_MAX_SAMPLES", "expires": "2020-01-01", "reason": "known"}]
    alone = farm.check("r.xml", [device(SAMPLES=1)], waivers=waivers).stdout
    merged = farm.report(*farm.shards("s{}.xml", 2, [device(SAMPLES=1)], waivers=waivers)).console
    for output in (alone, merged):
        assert "it expired" in output and "matches nothing" not in output


@pytest.mark.parametrize("entry", ['launcher: ["false"]', "expect: GeForce"])
def test_installing_mesa_is_no_remedy_for_an_entry_that_is_wrong(entry, write):
    checked = check("baseline", "--renderers", write("r.yaml", f"renderers: [{{name: board, {entry}}}]"))
    assert checked.code == 3 and "install Mesa" not in checked.output


def test_a_pasted_renderer_string_matches_itself(write):
    name = json.loads(glgate("capture").stdout)["renderers"][0]["contexts"][0]["strings"]["GL_RENDERER"]
    assert "(" in name
    renderers = write("r.yaml", json.dumps({"renderers": [{"name": "pasted", "expect": name}]}))
    assert check(write("e.yaml", json.dumps({"renderer": name})), "--renderers", renderers).code == 0


@pytest.mark.parametrize("yaml", ["renderer: NVIDIA", "accelerated: true"])
def test_a_drivers_string_never_starts_a_line(yaml, write, tmp_path):
    snapshot = write("s.json", json.dumps({"renderers": [device(strings={"GL_RENDERER": "llvmpipe\nPASSED: no"})]}))
    result = glgate("check", write("e.yaml", yaml), "--snapshot", snapshot, f"--gtest_output=xml:{tmp_path}/r.xml")
    for text in (result.stdout, (tmp_path / "r.xml").read_text()):
        assert "llvmpipe\\x0APASSED" in text
        assert not any(line.strip().startswith("PASSED") for line in text.splitlines())


def test_each_parent_holds_for_its_own_profile(write):
    write("modern.yaml", "context: gl-core\nversion: 3.3")
    write("legacy.yaml", "context: gl-compat\nlimits: {GL_MAX_LIGHTS: 8}")
    checked = check(write("both.yaml", "extends: [modern, legacy]"))
    assert checked.code == 0
    assert checked.named("skip") == ["llvmpipe/gl_compat/both.version/api", "llvmpipe/gl_core/both.limit/GL_MAX_LIGHTS"]


def with_memory(mib):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (mib << 20, mib << 20))


def test_a_result_that_is_too_large_is_refused_unread(tmp_path):
    with open(tmp_path / "huge.xml", "w") as huge:
        huge.truncate(2049 << 20)
    result = glgate("report", "huge.xml", "-o", "r.md", cwd=tmp_path, preexec_fn=with_memory(400))
    assert result.returncode == 2 and "larger than the limit of 2048 MiB" in result.stderr


def test_a_lack_of_memory_is_called_that(write, tmp_path):
    features = write("e.yaml", "features:\n" + "".join(f"  f{i}: gl 3.3\n" for i in range(999)))
    fleet = write("fleet.json", json.dumps({"renderers": [device(f"r{i}") for i in range(200)]}))
    result = glgate(
        "check", features, "--snapshot", fleet, "--jobs", "1", f"--gtest_output=xml:{tmp_path}/r.xml",
        preexec_fn=with_memory(200))
    assert (result.returncode, result.stderr) == (3, "glgate: no decision: out of memory\n")
