"""A result belongs to one run, and writing it destroys nothing."""

import json
import os
import signal
import subprocess
import xml.etree.ElementTree as ET

import pytest

from results import EXPECTATION, device
from support import FIXTURES, GLGATE, environment, glgate


@pytest.mark.parametrize("name", ["r.xml", "r.json"])
@pytest.mark.parametrize("mistake", [
    ["missing.yaml"], ["app.yaml", "--gtest_repeat=0"], ["app.yaml", "--wavers", "w.yaml"],
    ["app.yaml", "--gtest_filtre=*"],
])
def test_a_run_without_verdicts_leaves_no_green_result(name, mistake, farm, tmp_path):
    assert farm.check(name, [device()], "--csv", "r.csv").returncode == 0
    again = glgate(
        "check", *mistake, "--snapshot", "devices.json", f"--gtest_output={name[2:]}:{name}", "--csv", "r.csv",
        cwd=tmp_path)
    assert again.returncode in (2, 3)
    report = farm.report(name)
    assert report.code == 3 and report.says("ended without verdicts")
    assert (tmp_path / "r.csv").read_text() == "glgate.decision,Missing\n"
    text = (tmp_path / name).read_text()
    assert int((ET.fromstring(text).attrib if name == "r.xml" else json.loads(text))["failures"]) == 1


def test_a_run_that_is_killed_leaves_no_green_result(farm, tmp_path):
    farm.check("r.xml", [device()])
    os.mkfifo(tmp_path / "pipe")
    command = [GLGATE, "check", "app.yaml", "--snapshot", "pipe", "--gtest_output=xml:r.xml"]
    with subprocess.Popen(command, cwd=tmp_path, env=environment()) as process, open(tmp_path / "pipe", "w"):
        process.send_signal(signal.SIGKILL)
    assert farm.report("r.xml").code == 3


@pytest.mark.parametrize("name", ["r.html", "r.md", "r.csv"])
def test_a_report_of_nothing_leaves_no_green_report(name, farm, tmp_path):
    farm.check("r.xml", [device()])
    assert glgate("report", "r.xml", "-o", name, cwd=tmp_path).returncode == 0
    assert glgate("report", "missing.xml", "-o", name, cwd=tmp_path).returncode == 2
    assert ("glgate.decision,Missing" if name == "r.csv" else "No decision") in (tmp_path / name).read_text()


@pytest.mark.parametrize("change, code", [
    ({"expectation": EXPECTATION.replace("GL_MAX_SAMPLES: 4", "GL_MAX_SAMPLES: 2")}, 3),
    ({"expectation": EXPECTATION.replace("version: 3.3", "version: 3.2")}, 3),
    ({"devices": [device(SAMPLES=8)]}, 3),
    ({"expectation": "# A comment changes nothing.\r\n" + EXPECTATION}, 0),
])
def test_shards_merge_only_if_their_inputs_mean_the_same(change, code, farm):
    names = farm.shards("shard-{}.xml", 2, [device()])
    farm.check(names[1], **{"devices": [device()], **change}, shard=(1, 2))
    report = farm.report(*names)
    assert report.code == code
    assert code == 0 or report.says("was made from other requirements")


@pytest.mark.parametrize("command, victim", [
    ("check baseline --snapshot s.json --csv e.yaml", "e.yaml"),
    ("check baseline --csv s.json", "s.json"),
    ("check e.yaml --snapshot s.json --gtest_output=json:s.json", "s.json"),
    ("check e.yaml --snapshot s.json --gtest_output=json:parent", "parent"),
    ("check e.yaml --snapshot s.json --csv parent", "parent"),
    ("check e.yaml --snapshot s.json --waivers waivers --gtest_output=xml:./waivers", "waivers"),
    ("capture --snapshot s.json -o s.json", "s.json"),
    ("derive s.json -o s.json", "s.json"),
])
def test_an_output_never_overwrites_an_input(command, victim, write, tmp_path):
    write("parent", "version: 3.3")
    write("e.yaml", "extends: parent")
    write("waivers", "waivers: []")
    write("s.json", json.dumps({"renderers": [device()]}))
    before = (tmp_path / victim).read_bytes()
    assert glgate(*command.split(), cwd=tmp_path).returncode == 2
    assert (tmp_path / victim).read_bytes() == before


def test_the_csv_and_the_result_cannot_share_a_file(tmp_path):
    assert glgate("check", "--csv", "r.out", "--gtest_output=xml:./r.out", cwd=tmp_path).returncode == 2


def test_a_capture_of_nothing_keeps_the_snapshot_that_was_there(write):
    good = write("release.json", json.dumps({"renderers": [device()]}))
    before = good.read_text()
    result = glgate("capture", "-o", good, env={"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent.json"})
    assert result.returncode == 3 and "was left as it was" in result.stderr
    assert good.read_text() == before


def test_a_folder_of_results_shows_a_run_without_verdicts(write, tmp_path):
    output = f"--gtest_output=xml:{tmp_path}/results/"
    for _ in range(2):
        assert glgate("check", "baseline", output).returncode == 0
    assert sorted(it.name for it in (tmp_path / "results").iterdir()) == ["glgate.xml", "glgate_1.xml"]
    assert glgate("report", *(tmp_path / "results").iterdir(), "-o", tmp_path / "r.md").returncode == 0
    assert glgate("check", "missing.yaml", output).returncode == 2
    assert glgate("report", *(tmp_path / "results").iterdir(), "-o", tmp_path / "r.md").returncode == 3


def test_a_report_with_bad_arguments_leaves_no_green_report(tmp_path):
    glgate("check", "baseline", f"--gtest_output=xml:{tmp_path}/r.xml")
    assert glgate("report", tmp_path / "r.xml", "-o", tmp_path / "r.md").returncode == 0
    assert glgate("report", "-o", tmp_path / "r.md").returncode == 2
    assert "no decision" in (tmp_path / "r.md").read_text().lower()


def test_benchmarks_that_a_run_failed_to_replace_are_kept_and_refused(write, tmp_path):
    good = (FIXTURES / "release-0.1/benchmarks/before.json").read_text()
    path = write("new.json", good)
    assert glgate("bench", "-o", path, "--benchmark_filter=nothing").returncode == 3
    assert json.loads(path.read_text()) == {"glgate_outdated": True, **json.loads(good)}
    refused = glgate("bench-diff", write("old.json", good), path)
    assert refused.returncode == 2 and "did not finish" in refused.stderr


def test_a_merge_tells_of_two_revisions_of_one_expectation(write, tmp_path):
    def merged(*samples):
        for name, minimum, kind in zip("ab", samples, ["limit", "version"]):
            glgate("check", write("x.yaml", f"version: 3.0\nlimits: {{GL_MAX_SAMPLES: {minimum}}}"),
                   f"--gtest_filter=*.{kind}/*", f"--gtest_output=xml:{tmp_path}/{name}.xml")
        return glgate("report", tmp_path / "a.xml", tmp_path / "b.xml", "-o", tmp_path / "r.md").stdout

    assert "different requirements, both named x" in merged(4, 8)
    assert "different requirements" not in (same := merged(4, 4)) and "1 test left out" in same


def test_an_output_never_overwrites_stdin(write):
    path = write("dump.txt", "OpenGL renderer string: Acme\nOpenGL version string: 2.1 Acme\n")
    with open(path) as dump:
        assert glgate("capture", "--snapshot", "-", "-o", path, stdin=dump).returncode == 2
    assert path.read_text().startswith("OpenGL")


def test_a_diff_with_an_empty_source_is_undecided(write, tmp_path):
    good = write("good.json", json.dumps({"renderers": [device()]}))
    (tmp_path / "old").mkdir()
    write("old/good.json", good.read_text())
    assert glgate("diff", tmp_path / "old", good).returncode == 0
    write("old/none.json", '{"renderers": []}')
    assert glgate("diff", tmp_path / "old", good).returncode == 3
