"""The JSON Schemas and the readers agree."""

import json
import re

import jsonschema
import pytest
import yaml

from support import ROOT, fault, glgate

FIXTURES = ROOT / "tools/testing/e2e/fixtures/format-1"


def schema(kind):
    return json.loads((ROOT / f"expectations/schemas/{kind}.json").read_text())


def schema_accepts(kind, text):
    document = json.loads(json.dumps(yaml.safe_load(text), default=str))  # dates become text
    jsonschema.Draft7Validator.check_schema(schema(kind))
    return jsonschema.Draft7Validator(schema(kind)).is_valid(document)


def read(kind, path):
    return glgate("capture", "--snapshot", path) if kind == "snapshot" else glgate("lint", path)


def test_the_schemas_take_every_file_of_ours():
    files = [("expectation", path) for path in ROOT.glob("expectations/**/*.yaml")]
    files += [(path.stem, path) for path in [ROOT / "ci/waivers.yaml", ROOT / "ci/renderers.yaml"]]
    files += [(path.stem, path) for path in [*FIXTURES.glob("*.yaml"), FIXTURES / "snapshot.json"]]
    assert [path for kind, path in files if not schema_accepts(kind, path.read_text())] == []


def test_the_snapshot_schema_names_every_key_that_is_written():
    strict = schema("snapshot")
    for definition in [strict, *strict["definitions"].values()]:
        if "properties" in definition:
            definition["additionalProperties"] = False
    for result in [glgate("capture", env={**fault("refuse_api:gles"), "MESA_EXTENSION_MAX_YEAR": "2020"}),
                   glgate("capture", "--snapshot", FIXTURES / "snapshot.json")]:
        assert list(jsonschema.Draft7Validator(strict).iter_errors(json.loads(result.stdout))) == []


@pytest.mark.parametrize("kind, text, pointer", [
    ("expectation", "zzzzzzzz: 1", "properties"),
    ("expectation", "when: {zzzzzzzz: 1}", "definitions/block/properties"),
    ("expectation", "version: {zzzzzzzz: 1}", "definitions/version/properties"),
    ("expectation", "framebuffer: {zzzzzzzz: 1}", "definitions/framebuffer/properties"),
    ("expectation", "features: {a: {zzzzzzzz: 1}}", "definitions/condition/properties"),
    ("expectation", "limits: {GL_MAX_SAMPLES: {zzzzzzzz: 1}}", "definitions/bound/properties"),
    ("expectation", "context: zzzzzzzz", "definitions/context/enum"),
    ("waivers", "waivers: []\nzzzzzzzz: 1", "properties"),
    ("waivers", "waivers: [{zzzzzzzz: 1}]", "definitions/waiver/properties"),
    ("renderers", "renderers: [{zzzzzzzz: 1}]", "definitions/renderer/properties"),
    ("renderers", "renderers: [{platform: zzzzzzzz}]", "definitions/renderer/properties/platform/enum"),
])
def test_they_know_the_same_names(write, kind, text, pointer):
    # Given a name that resembles none that it knows, a reader lists all the names that it accepts.
    known = re.search(r"zzzzzzzz.*; expected one of (.*)", read(kind, write("f", text)).stderr)[1]
    part = schema(kind)
    for step in pointer.split("/"):
        part = part[step]
    assert sorted(known.split(", ")) == sorted(part)


def in_context(members):
    return json.dumps({"format": 1, "renderers": [{"contexts": [{"context": "gles", **members}]}]})


@pytest.mark.parametrize("kind, text, valid", [
    ("expectation", "extensions: GL_KHR_debug\ncases: proofs", True),
    ("expectation", "glsl: 330\nversion: {gl: '4.1'}", True),
    ("expectation", "when: {if: {not: [gles, {all: [gl 3.1]}]}, when: {if: gl, accelerated: true}}", True),
    ("expectation", "limits: {max_samples: '0x10', GL_POINT_SIZE_RANGE: [{includes: [1, 2]}]}", True),
    ("expectation", "format: 2\nversion: 3.3", False),
    ("expectation", "{}", False),
    ("expectation", "version:", False),
    ("expectation", "version: '3,3'", False),
    ("expectation", "extensions: {a: b}", False),
    ("expectation", "features: {a: []}", False),
    ("expectation", "when: [{if: gl}]", False),
    ("expectation", "cases: [speed]", False),
    ("expectation", "framebuffer: {depth: -1}", False),
    ("expectation", "limits: {GL_MAX_SAMPLES: '16,384'}", False),
    ("expectation", "limits: {GL_MAX_SAMPLES: {advisory: true}}", False),
    ("waivers", "waivers: {test: '*', reason: r, context: all, verdict: [fail, crash]}", True),
    ("waivers", "waivers: [{test: version/api}]", False),
    ("waivers", "waivers: [{test: api, reason: r}]", False),
    ("waivers", "waivers: [{test: version/api, reason: r, verdict: unknown}]", False),
    ("waivers", "waivers: [{test: version/api, reason: r, expires: 01/02/2027}]", False),
    ("renderers", "renderers: {name: a, launcher: wine, env: {A: 1}, device: 0}", True),
    ("renderers", "renderers: []", False),
    ("renderers", "renderers: [{platform: egl}]", False),
    ("renderers", "renderers: [{name: a, env: [A]}]", False),
    ("snapshot", in_context({"later": 1}), True),
    ("snapshot", in_context({"context": "gl"}), False),
    ("snapshot", in_context({"limits": {"GL_MAX_SAMPLES": None}}), False),
    ("snapshot", in_context({"extensions": {}}), False),
    ("snapshot", in_context({"refused": {"verdict": "pass"}}), False),
    ("snapshot", '{"format": 2, "renderers": []}', False),
])
def test_they_take_and_refuse_the_same_files(write, kind, text, valid):
    assert schema_accepts(kind, text) == valid
    assert read(kind, write("f", text)).returncode == (0 if valid else 2)
