"""The shipped snapshots of Mesa's hardware drivers."""

import json
import re
import sys

from support import ROOT, captured, glgate, run

SHIPPED = ROOT / "snapshots/mesa-gpus.json"
RENDERERS = json.loads(SHIPPED.read_text())["renderers"]


def twins_of(renderer):
    return renderer["properties"].get("same_as", "").split()


def compact(*renderers):
    process = run(sys.executable, "-B", ROOT / "ci/vendors/compact.py", input=json.dumps({"renderers": renderers}))
    assert process.returncode == 0, process.stdout
    return json.loads(process.stdout)["renderers"]


def test_every_gpu_of_the_table_is_there_once():
    rows = [line for line in (ROOT / "ci/vendors/gpus.tsv").read_text().splitlines() if not line.startswith("#")]
    names = [name for it in RENDERERS for name in (it["name"], *twins_of(it))]
    assert sorted(names) == sorted(row.split("\t")[0] for row in rows[1:])


def test_each_has_its_mesa_and_nothing_of_the_capturing_host():
    for it in RENDERERS:
        assert it["draws"] is False
        versions = [context["strings"]["GL_VERSION"] for context in it["contexts"] if "strings" in context]
        assert versions and all(f"Mesa {it['properties']['mesa']}" in version for version in versions)
        assert not {"device", "overrides"} & set(it)
    assert not re.search(r'/dev/|renderD|DRM \d|"/\w', SHIPPED.read_text())


def test_a_survey_names_the_gpus_that_run_an_engine(write, tmp_path):
    engine = write("engine.yaml", "{context: gl-core, version: 4.3}")
    survey = json.loads(glgate("survey", engine, "mesa-gpus", "--json", cwd=tmp_path).stdout)
    passing, failing = (" ".join(survey["names"][it]) for it in ("pass", "fail"))
    assert "amd_navi21" in passing and "nv_124" in passing and "nv_50" not in passing
    assert "nv_50" in failing and "mali_400" in failing
    assert (survey["pass"] + survey["fail"], survey["unknown"]) == (len(RENDERERS), 0)
    text = glgate("survey", engine, "mesa-gpus", cwd=tmp_path).stdout
    assert text.index("Pass:") < text.index("amd_navi21") < text.index("Fail:") < text.rindex("nv_50")


def test_they_record_all_that_spec_asks_for(tmp_path):
    survey = json.loads(glgate("survey", "spec", "mesa-gpus", "--json", cwd=tmp_path).stdout)
    assert [it["test"] for it in survey["requirements"] if it["unknown"]] == []
    assert survey["pass"] > survey["fail"] > 0


def test_other_surveys_name_devices_only_on_request():
    assert "Pass:" not in glgate("survey", "baseline", SHIPPED).stdout
    assert "Pass:" in glgate("survey", "baseline", SHIPPED, "--names").stdout


def test_every_command_that_takes_a_snapshot_takes_the_name(tmp_path):
    for command in [("check", "baseline", "--snapshot", "mesa-gpus", "--renderer", "amd_navi21"),
                    ("list", "--snapshot", "mesa-gpus"), ("diff", "mesa-gpus", SHIPPED),
                    ("derive", "mesa-gpus")]:
        process = glgate(*command, cwd=tmp_path)
        assert process.returncode == 0, (command, process.stderr)


def test_a_gpu_that_was_left_out_is_checked_as_its_twin(tmp_path):
    kept = next(it for it in RENDERERS if twins_of(it))
    chosen = captured("--snapshot", "mesa-gpus", "--renderer", twins_of(kept)[-1], cwd=tmp_path)
    assert [it["name"] for it in chosen] == [kept["name"]]


def test_a_file_or_folder_of_that_name_wins(write, tmp_path):
    mine = json.dumps({"format": 1, "renderers": [{**RENDERERS[0], "name": "mine"}]})
    for path in write("file/mesa-gpus", mine).parent, write("folder/mesa-gpus/a.json", mine).parents[1]:
        assert [it["name"] for it in captured("--snapshot", "mesa-gpus", cwd=path)] == ["mine"]


def test_compacting_drops_the_host_and_merges_only_equal_gpus():
    def gpu(name, renderer, size):
        context = {"context": "gles", "limits": {"GL_MAX_TEXTURE_SIZE": size},
                   "strings": {"GL_RENDERER": renderer, "GL_VERSION": "OpenGL ES 3.2 Mesa 25.0.7-2"}}
        return {"name": name, "device": "0", "properties": {"description": "/dev/dri/renderD128"},
                "pixel_formats": [{"id": 1, "red": 8}, {"id": 2, "red": 8}, {"id": 3, "red": 5}], "contexts": [context]}

    a, c = compact(gpu("b", "B", 4096), gpu("a", "A (radeonsi, navi21, ACO, DRM 3.54, 6.1.0-9-amd64)", 4096),
                   gpu("c", "AMD CAYMAN (DRM 2.50.0 / 6.1.0-9-amd64, LLVM 19.1.7)", 2048))
    assert (a["properties"], c["properties"]) == ({"mesa": "25.0.7", "same_as": "b"}, {"mesa": "25.0.7"})
    assert [it["contexts"][0]["strings"]["GL_RENDERER"] for it in (a, c)] == ["A (radeonsi, navi21, ACO)", "AMD CAYMAN"]
    assert [it["id"] for it in a["pixel_formats"]] == [1, 3]


def test_the_example_in_the_manual_gives_the_output_shown(write, tmp_path):
    page = (ROOT / "docs/vendors.md").read_text()
    write("engine.yaml", re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    shown = re.search(r"\$ glgate survey engine.yaml mesa-gpus\n(.*?)```", page, re.DOTALL)[1]
    output = glgate("survey", "engine.yaml", "mesa-gpus", cwd=tmp_path).stdout
    assert [part for part in shown.split("...\n") if part not in output] == []
