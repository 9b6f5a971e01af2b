"""Files of every released format open, whole, in every later release. Never edit a fixture."""

import json

from support import BUILD, FIXTURES, check, environment, glgate

FORMAT_1 = FIXTURES / "format-1"


def test_expectation_waivers_and_snapshot():
    result = check(FORMAT_1 / "expectation.yaml", "--waivers", FORMAT_1 / "waivers.yaml",
                   "--snapshot", FORMAT_1 / "snapshot.json")
    stored = json.loads((FORMAT_1 / "verdicts.json").read_text())
    assert result.code == 1
    assert {name: result.verdicts.get(name) for name in stored} == stored


def test_a_snapshot_loses_nothing():
    converted = json.loads(glgate("capture", "--snapshot", FORMAT_1 / "snapshot.json").stdout)
    assert converted["renderers"] == json.loads((FORMAT_1 / "snapshot.json").read_text())["renderers"]


def test_renderers():
    path = f"{BUILD / 'bin'}:{environment()['PATH']}"
    result = check("baseline", "--renderers", FORMAT_1 / "renderers.yaml", env={"PATH": path})
    assert result.code == 0, result.output
    assert "softpipe/gles/baseline.context/available" in result.named("pass")


def test_results(tmp_path):
    shards = [FORMAT_1 / "result.xml", FORMAT_1 / "result.json"]
    result = glgate("report", *shards, FORMAT_1 / "benchmarks.json", "-o", tmp_path / "r.csv", "-o", tmp_path / "r.md")
    assert result.returncode == 1
    assert sorted((tmp_path / "r.csv").read_text().splitlines()) == [
        "example/gl_core/stored.context/available,Pass",
        "example/gl_core/stored.limit/GL_ALIASED_LINE_WIDTH_RANGE,Warn",
        "example/gl_core/stored.limit/GL_MAX_SAMPLES,ExpectedFail",
        "example/gl_core/stored.limit/GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT,Fail"]
    page = (tmp_path / "r.md").read_text()
    assert "query/glGetError" in page
    assert "no multisampling" in page and "the query crashes" not in page


def test_benchmarks():
    result = glgate("bench-diff", FORMAT_1 / "benchmarks.json", FORMAT_1 / "benchmarks.json")
    assert result.returncode == 0
    assert "1 row compared" in result.stdout
