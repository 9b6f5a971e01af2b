"""All that release 0.1 wrote or offered still holds. Additions are fine, and messages may be reworded."""

import csv
import json
import sys
from pathlib import Path

import pytest

import release_interface
from support import BUILD, FIXTURES, ROOT, check, glgate

RELEASE = FIXTURES / "release-0.1"
SNAPSHOTS = ["llvmpipe", "softpipe", "crashed"]
EXIT_CODES = json.loads((RELEASE / "exit-codes.json").read_text())
REPORTS = json.loads((RELEASE / "reports.json").read_text())
# Release 0.1 was wrong to warn of an advisory bound on a limit that was not recorded. It is unknown.
CORRECTED_ROWS = {(name, f"{test},Warn"): f"{test},{status}"
                  for name, status in [("unknown.json", "Missing"), ("unknown-allowed.xml", "Skip")]
                  for test in [f"partial/{it}/engine.limit/GL_MAX_DRAW_BUFFERS" for it in ("gl_core", "gles")]}
HELP = {path.stem: path.read_text() for path in (RELEASE / "help").iterdir()}


def stored_names(name):
    names = set((RELEASE / f"interface/{name}.txt").read_text().splitlines())
    assert names
    return names


def stored_verdicts(name):
    with open(RELEASE / f"verdicts/{name}.tsv", newline="") as table:
        verdicts = {f"{column}/{row['test']}": verdict for row in csv.DictReader(table, delimiter="\t")
                    for column, verdict in row.items() if column != "test" and verdict != "-"}
    assert verdicts
    return verdicts


def changes(stored, now):
    """The stored entries that are missing or different now, each as (stored, now)."""
    return {key: (value, now.get(key)) for key, value in stored.items() if now.get(key) != value}


def leaves(value, path=()):
    """Flattens JSON into a dictionary from paths to plain values."""
    if not value or not isinstance(value, (dict, list)):
        return {path: value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {key: leaf for step, item in items for key, leaf in leaves(item, (*path, step)).items()}


@pytest.mark.parametrize("name", SNAPSHOTS)
def test_a_snapshot_opens_whole(name):
    path = RELEASE / f"snapshots/{name}.json"
    converted = glgate("capture", "--snapshot", path)
    assert changes(leaves(json.loads(path.read_text())), leaves(json.loads(converted.stdout))) == {}


@pytest.mark.parametrize("name", SNAPSHOTS)
def test_a_snapshot_keeps_its_verdicts(name):
    result = check("--snapshot", RELEASE / f"snapshots/{name}.json")
    assert changes(stored_verdicts(name), result.verdicts) == {}


@pytest.mark.parametrize("command", sorted({line.split()[0] for line in EXIT_CODES}))
def test_commands_on_stored_files_keep_their_exit_codes(command):
    stored = {line: code for line, code in EXIT_CODES.items() if line.split()[0] == command}
    assert changes(stored, {line: glgate(*line.split(), cwd=RELEASE).returncode for line in stored}) == {}


@pytest.mark.parametrize("names", REPORTS)
def test_results_and_shards_merge_to_the_same_report(tmp_path, names):
    outputs = [word for ending in ("csv", "md", "html") for word in ("-o", tmp_path / f"r.{ending}")]
    run = glgate("report", *names.split(), *outputs, cwd=RELEASE / "results")
    assert run.returncode == REPORTS[names]["exit"], run.stdout + run.stderr
    assert (tmp_path / "r.csv").read_text().splitlines() == REPORTS[names]["csv"]


def test_a_report_still_shows_the_values_and_reasons_in_a_result(tmp_path):
    glgate("report", "waived.json", "crashed.xml", "-o", tmp_path / "r.html", cwd=RELEASE / "results")
    page = (tmp_path / "r.html").read_text()
    for text in ("softpipe has no multisampling", "inputs/engine.yaml:10", "at least 8192", "SIGSEGV", "Mesa 22.3.6"):
        assert text in page


@pytest.mark.parametrize("name", [name for name, report in REPORTS.items() if "check" in report])
def test_the_check_that_wrote_a_result_gives_it_again(tmp_path, name):
    stored = REPORTS[name]
    run = glgate("check", "inputs/engine.yaml", *stored["check"].split(), "--csv", tmp_path / "r.csv", cwd=RELEASE)
    assert run.returncode == stored["exit"], run.stdout + run.stderr
    expected = [CORRECTED_ROWS.get((name, row), row) for row in stored["csv"]]
    assert sorted((tmp_path / "r.csv").read_text().splitlines()) == sorted(expected)


@pytest.mark.parametrize("name, code", [("before", 0), ("crashed", 1)])
def test_benchmark_results_open_whole(tmp_path, name, code):
    path = RELEASE / f"benchmarks/{name}.json"
    assert glgate("report", path, "-o", tmp_path / "r.html").returncode == code
    page = (tmp_path / "r.html").read_text()
    [renderer] = json.loads(path.read_text())["context"]["glgate"]["renderers"]
    assert [row["name"] for row in renderer["rows"] if row["name"] not in page] == []


def test_every_test_name_still_exists():
    groups = json.loads((RELEASE / "test-names.json").read_text())
    stored = {f"llvmpipe/{suite}.{test}"
              for suites, tests in groups.items() for suite in suites.split() for test in tests}
    shipped = {line.split()[1] for line in EXIT_CODES if line.startswith("check ")}
    listing = "".join(
        glgate("check", name, "--snapshot", "snapshots/llvmpipe.json", "--gtest_list_tests", cwd=RELEASE).stdout
        for name in shipped)
    assert len(stored) > 1000
    assert stored - set(release_interface.listed_tests(listing)) == set()


def test_every_benchmark_row_still_exists():
    assert stored_names("benchmark_rows") - set(glgate("bench", "--benchmark_list_tests").stdout.split()) == set()


@pytest.mark.parametrize("command", sorted(HELP))
def test_every_command_and_flag_still_exists(command):
    run = glgate(*([] if command == "glgate" else [command]), "--help")
    assert run.returncode == 0
    assert changes(release_interface.flags_in(HELP[command]), release_interface.flags_in(run.stdout)) == {}
    if command == "glgate":
        assert set(release_interface.commands_in(run.stdout)) >= set(HELP) - {"glgate"}
    if "--platform" in release_interface.flags_in(HELP[command]):
        assert release_interface.platforms_in(run.stdout) >= release_interface.platforms_in(HELP[command])


@pytest.mark.parametrize("names_of", release_interface.LISTS, ids=lambda function: function.__name__)
def test_the_build_still_has_every_name(names_of):
    assert stored_names(names_of.__name__) - names_of(ROOT, BUILD) == set()


@pytest.fixture
def old_probe(write):
    """The arguments that select a renderer behind the released probe."""
    launcher = [sys.executable, "-B", Path(__file__).with_name("replay_probe.py"), RELEASE / "probe-transcript.jsonl"]
    renderer = {"name": "board", "launcher": list(map(str, launcher))}
    return "--renderers", write("r.yaml", json.dumps({"renderers": [renderer]}))


def test_an_old_probe_passes_a_gate_that_it_can_answer(old_probe):
    result = check(RELEASE / "inputs/board.yaml", *old_probe)
    assert result.code == 0, result.output
    assert result.verdicts == {name: it for name, it in stored_verdicts("probe").items() if "/board." in name}


def test_an_old_probe_keeps_its_verdicts_and_is_not_blamed_for_newer_tests(old_probe):
    result = check(RELEASE / "inputs/board.yaml", "baseline", "spec", "--gtest_filter=*/gles/*", *old_probe)
    stored = stored_verdicts("probe")
    assert changes(stored, result.verdicts) == {}
    assert set(result.named("fail", "crash", "timeout")) - set(stored) == set(), result.output
