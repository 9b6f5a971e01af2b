"""`bench-diff` and `report` on Google Benchmark JSON that glgate did not write."""

import json

import pytest

from support import glgate

ERROR = {"real_time": 0, "error_occurred": True, "error_message": "context lost"}


def row(name, time=100, repetitions=10, **more):
    return [{"name": name, "run_name": name, "run_type": "iteration", "iterations": 1000,
             "real_time": time + i, "cpu_time": time + i, "time_unit": "ns", **more}
            for i in range(repetitions)]


def plain(write, name, entries):
    return write(name, json.dumps({"context": {}, "benchmarks": entries}))


QUERY = row("gpu/query/a")
CALIBRATION = row("gpu/calibration/a")
MEAN_ONLY = row("gpu/query/b", repetitions=1, run_type="aggregate", aggregate_name="mean")


@pytest.mark.parametrize("old, new, code, text", [
    (QUERY, QUERY, 0, "no drift is allowed for"),
    (QUERY, row("gpu/query/a", error_occurred=False), 0, "paired by name alone"),
    (QUERY, row("gpu/query/a", 200), 1, "SLOWER"),
    (QUERY, row("gpu/query/a", time_unit="us"), 1, "SLOWER"),
    (QUERY + CALIBRATION, row("gpu/query/a", 200) + row("gpu/calibration/a", 200), 0, "drifted"),
    (QUERY + CALIBRATION, row("gpu/query/a", 1000) + row("gpu/calibration/a", 1000), 3, "more than 3 times"),
    (QUERY, row("gpu/query/a", real_time=0), 3, "a time of 0"),
    (QUERY + CALIBRATION, QUERY, 3, "calibration"),
    (QUERY, QUERY + row("gpu/query/a", repetitions=1, **ERROR), 1, "context lost"),
    (QUERY, row("gpu/query/a", skipped=True, skip_message="too old"), 3, "too old"),
    (QUERY + MEAN_ONLY, QUERY + MEAN_ONLY, 3, "only its aggregates"),
    (MEAN_ONLY, MEAN_ONLY, 3, "no rows to compare"),
    (QUERY, row("other/query/a"), 3, "gpu is not in the new run"),
    (QUERY, row("gpu/query/a", repetitions=1), 3, "too few repetitions"),
    (QUERY, row("BM_Query"), 2, "<renderer>/<family>")])
def test_bench_diff(write, old, new, code, text):
    run = glgate("bench-diff", plain(write, "old.json", old), plain(write, "new.json", new))
    assert run.returncode == code and text in run.stdout + run.stderr, run.stdout + run.stderr


@pytest.mark.parametrize("key, old, new, code", [
    ("host_name", "a", "b", 3), ("num_cpus", 2, 64, 3), ("library_build_type", "debug", "release", 3),
    ("date", "2025-01-02T00:00:00+00:00", "2025-01-01T00:00:00+00:00", 0)])
def test_bench_diff_names_a_difference_in_the_context(write, key, old, new, code):
    files = [write(name, json.dumps({"context": {key: value}, "benchmarks": QUERY}))
             for name, value in (("old.json", old), ("new.json", new))]
    run = glgate("bench-diff", *files)
    assert run.returncode == code and str(old) in run.stdout and str(new) in run.stdout, run.stdout


@pytest.mark.parametrize("output", ["bench.csv", "link.html"])
def test_a_report_never_replaces_a_result(write, tmp_path, output):
    result = plain(write, "bench.csv", QUERY)
    text = result.read_text()
    (tmp_path / "link.html").symlink_to(result)
    run = glgate("report", result, "-o", "first.md", "-o", output, cwd=tmp_path)
    assert run.returncode == 2 and "would overwrite the input" in run.stderr, run.stderr
    assert result.read_text() == text and not (tmp_path / "first.md").exists()


@pytest.mark.parametrize("more, code, text", [
    ([], 0, "<caption>query/a</caption>"),
    (row("gpu/query/b", **ERROR), 1, "context lost"),
    (MEAN_ONLY, 3, "only its aggregates")])
def test_report(write, tmp_path, more, code, text):
    page = tmp_path / "report.html"
    run = glgate("report", plain(write, "bench.json", QUERY + more), "-o", page)
    assert run.returncode == code and text in page.read_text(), run.stdout + run.stderr
