"""glgate survey and glgate derive."""

import csv
import json
import re
import tarfile

import pytest

from support import SHARED, SOFTPIPE, SPEC_TABLE, check, glgate, needs_shared


def device(name, version="OpenGL ES 3.0", extensions=("GL_KHR_debug",), **limits):
    context = {
        "context": "gles" if "ES" in version else "gl-compat",
        "strings": {"GL_RENDERER": name, "GL_VERSION": version},
        "limits": limits,
    }
    if extensions is not None:
        context["extensions"] = extensions
    return {"name": name, "contexts": [context]}


@pytest.fixture
def devices(write, tmp_path):
    def write_devices(*renderers):
        for renderer in renderers:
            write(f"devices/{renderer['name']}.json",
                  json.dumps({"format": 1, "renderers": [renderer]}))
        return tmp_path / "devices"
    return write_devices


@pytest.fixture(scope="module")
def fleet(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fleet")
    with tarfile.open(SHARED / "data" / "fleet.tar.xz") as archive:
        archive.extractall(folder)
    return folder


def survey(*arguments):
    run = glgate("survey", *arguments, "--json")
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def counts(result):
    return result["pass"], result["fail"], result["unknown"]


def test_survey_ranks_requirements(devices, write):
    folder = devices(
        device("good", GL_MAX_TEXTURE_SIZE=8192),
        device("small", GL_MAX_TEXTURE_SIZE=2048),
        device("small_and_bare", extensions=[], GL_MAX_TEXTURE_SIZE=2048),
        device("small_and_silent", extensions=None, GL_MAX_TEXTURE_SIZE=2048),
        device("silent", extensions=None, GL_MAX_TEXTURE_SIZE=8192),
        device("desktop", "3.3"))
    needs = write(
        "needs.yaml",
        "context: gles\nextensions: GL_KHR_debug\nlimits: {GL_MAX_TEXTURE_SIZE: 4096}")
    result = survey(needs, folder)
    assert counts(result) == (1, 3, 2)
    assert [(it["test"], it["excludes"], it["alone"], it["unknown"], it["line"])
            for it in result["requirements"]] == [
        ("limit/GL_MAX_TEXTURE_SIZE", 3, 2, 0, 3),
        ("extension/GL_KHR_debug", 1, 0, 2, 2),
        ("context/available", 0, 0, 1, 1)]
    assert result["without_context"] == [f"desktop in {folder / 'desktop.json'}"]
    text = glgate("survey", needs, folder).stdout
    assert text.startswith("needs on 6 devices: 1 pass (16.6%), 3 fail, 2 unknown\n")
    assert re.search(r"\n +3 +2 +0  limit/GL_MAX_TEXTURE_SIZE .*needs.yaml:3\n", text)


def test_a_device_to_which_nothing_applies_has_not_passed(devices, write):
    needs = write("needs.yaml", "context: gles\nwhen: [{if: gles 3.2, extensions: GL_KHR_debug}]")
    folder = devices(device("old"), device("new", "OpenGL ES 3.2"))
    assert counts(survey(needs, folder)) == (1, 0, 1)


@pytest.mark.parametrize("command", [["survey", "baseline"], ["derive"]], ids=lambda it: it[0])
def test_no_device_and_bad_files_give_no_result(command, devices, write, tmp_path):
    assert glgate(*command, tmp_path).returncode == 3
    folder = devices(device("good"))
    write("devices/cut.json", '{"format": 1, "renderers": [')
    write("devices/notes.txt", "to do")
    run = glgate(*command, folder)
    assert (run.returncode, run.stdout) == (2, "")
    assert "cut.json" in run.stderr and "notes.txt" in run.stderr


def test_derive_takes_the_weakest_of_each(devices):
    folder = devices(
        device("a", "OpenGL ES 3.2", ["GL_KHR_debug", "GL_ACME_own", "GL_OES_depth24"],
               GL_MAX_VIEWPORT_DIMS=[4096, 8192], GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT=16,
               GL_ALIASED_POINT_SIZE_RANGE=[0.5, 64], GL_MAX_SAMPLES=4, GL_MAX_DRAW_BUFFERS=8,
               GL_MAX_ELEMENTS_INDICES=3000, GL_MAX_TEXTURE_SIZE=2048),
        device("b", "OpenGL ES 3.1", ["GL_KHR_debug", "GL_ACME_own"],
               GL_MAX_VIEWPORT_DIMS=[8192, 4096], GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT=256,
               GL_ALIASED_POINT_SIZE_RANGE=[1, 255], GL_MAX_SAMPLES=4,
               GL_MAX_ELEMENTS_INDICES=3000, GL_MAX_TEXTURE_SIZE=4096))
    run = glgate("derive", folder)
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout.split("\n", 1)[1] == """\
format: 1
context: gles
version: 3.1
accelerated: true

extensions:
  - GL_ACME_own
  - GL_KHR_debug

private_extensions:
  - GL_ACME_own

limits:
  GL_ALIASED_POINT_SIZE_RANGE: {includes: [1, 64]}  # set by b
  GL_MAX_SAMPLES: 4
  GL_MAX_TEXTURE_SIZE: 2048  # set by a
  GL_MAX_VIEWPORT_DIMS: [4096, 4096]  # set by b
  GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: 256  # at most; set by b
"""


def test_derive_reports_devices_without_the_context(devices, tmp_path):
    folder = devices(device("phone", extensions=None), device("desktop", "3.3"))
    output = tmp_path / "derived.yaml"
    run = glgate("derive", folder, "--context", "gles", "-o", output)
    assert run.returncode == 3
    for text in [run.stderr, output.read_text()]:
        assert "desktop.json" in text and "Extensions are missing" in text
    assert check(output, "--snapshot", folder / "phone.json").code == 0
    before = output.read_text()
    assert glgate("derive", folder, "--context", "gl-core", "-o", output).returncode == 3
    assert output.read_text() == before


@pytest.mark.parametrize("context", ["gl-core", "gl-compat", "gles"])
def test_live_drivers_pass_what_was_derived_from_them(context, tmp_path):
    drivers = {"llvmpipe": {}, "softpipe": SOFTPIPE}
    for name, env in drivers.items():
        glgate("capture", "-o", tmp_path / f"{name}.json", env=env)
    output = tmp_path / "both.yaml"
    run = glgate("derive", *tmp_path.glob("*.json"), "--context", context, "-o", output)
    assert run.returncode == 0, run.stderr
    for env in drivers.values():
        result = check(output, env=env)
        assert result.code == 0 and len(result.named("pass")) > 150, result.output


@needs_shared
def test_the_example_on_the_real_fleet(fleet):
    assert counts(survey(SHARED / "data" / "fleet-example.yaml", fleet)) == (1930, 1774, 0)


@needs_shared
def test_real_devices_below_the_plain_bounds_of_their_version(fleet, write):
    with open(SPEC_TABLE) as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if row["api"] == "gles"]
    blocks = []
    versions = ["2.0", "3.0", "3.1", "3.2"]
    for version, later in zip(versions, versions[1:] + ["4.0"]):
        latest = {row["name"]: row for row in sorted(rows, key=lambda it: it["version"])
                  if row["version"] <= version}
        blocks.append({
            "if": {"all": [f"gles {version}", {"not": f"gles {later}"}]},
            "limits": {
                name: {row["bound"]: row["value"]} for name, row in latest.items()
                if re.fullmatch(r"-?\d+", row["value"])
                and not row["note"].startswith(("[no-number]", "[advisory]"))}})
    result = survey(write("plain.yaml", json.dumps({"context": "gles", "when": blocks})), fleet)
    top = result["requirements"][0]
    assert (result["fail"], top["test"], top["excludes"]) == (
        37, "limit/GL_MAX_FRAGMENT_UNIFORM_VECTORS", 18)


@needs_shared
def test_the_real_fleet_passes_what_was_derived_from_it(fleet, tmp_path):
    output = tmp_path / "all.yaml"
    assert glgate("derive", fleet, "-o", output).returncode == 0
    assert "GL_MAX_TEXTURE_SIZE" in output.read_text()
    assert counts(survey(output, fleet)) == (3704, 0, 0)
