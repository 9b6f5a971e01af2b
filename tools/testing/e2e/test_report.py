"""What `glgate report` reads and writes. test_merge.py has shards and machines."""

import json
import re
from xml.etree import ElementTree

import pytest

from results import HOSTILE, HOSTILE_SHOWN, device
from support import SOFTPIPE, fault, glgate, read_tests

NOT_A_RESULT = "not a result of"


def edit(path, change):
    text = path.read_text()
    assert change(text) != text
    path.write_text(change(text))


@pytest.mark.parametrize("kind", ["xml", "json"])
def test_a_file_cut_short_anywhere_is_named_in_the_report(farm, write, kind):
    farm.check("good.xml", [device("good")])
    farm.check(f"whole.{kind}", [device()])
    whole = (farm.folder / f"whole.{kind}").read_text().rstrip()
    line_ends = [found.end() for found in re.finditer("\n", whole)]
    for size in [0, 1, 300, len(whole) - 1, *line_ends[::9], *line_ends[-3:]]:
        write("cut", whole[:size])
        merged = farm.report("good.xml", "cut")
        assert merged.code == 2 and merged.says("error") and "problem: cut" in merged.console
        assert "<h1>No decision" in merged.html and "glgate.decision" in merged.statuses


@pytest.mark.parametrize("content, message", [
    ('<testsuites><testsuite name="a"><testcase name="b"/></testsuite></testsuites>', NOT_A_RESULT),
    ('{"testsuites": []}', NOT_A_RESULT),
    ('{"format": 1, "renderers": []}', NOT_A_RESULT),
    ("a,Pass\n", NOT_A_RESULT),
    ('{"context": {}, "benchmarks": []}', "no benchmark in it"),
    ('{"glgate": "{\\"format\\": 2}"}', "format"),
    ("<testsuites/><testsuites/>", "a second document"),
    (b"\x7fELF\0\0", "not a text file"),
    (None, "cannot read"),
])
def test_a_foreign_file_is_named_and_alone_replaces_no_report(farm, write, content, message):
    if content:
        write("foreign", content)
    old = write("old.html", "the last report")
    alone = glgate("report", "foreign", "-o", old, cwd=farm.folder)
    assert alone.returncode == 2 and message in alone.stderr
    assert old.read_text() == "the last report"
    farm.check("bad.xml", [device(SAMPLES=1)])
    merged = farm.report("foreign", "bad.xml")
    assert merged.code == 2 and merged.says(message) and "<h1>Failed" in merged.html


@pytest.mark.parametrize("change, code, message", [
    (lambda it: re.sub(r"<testcase .*?</testcase>", "", it, count=1, flags=re.S), 3,
     "no result for 1 of 7 selected tests"),
    (lambda it: it.replace("limit/GL_MAX_SAMPLES", "version/api"), 3, "not those of the tests"),
    (lambda it: it.replace("<testcase", '<testcase name="own"><failure/></testcase><testcase', 1),
     3, "1 failed test without a verdict"),
    (lambda it: it.replace('name="gpu/', 'name="other/'), 2, "renderer that is not recorded"),
    (lambda it: it.replace("version/api", "a,Pass&#10;b"), 2, "not the name of a test"),
    (lambda it: it.replace('value="pass"', 'value="fine"'), 2, "fine"),
])
def test_a_whole_file_with_the_wrong_tests_does_not_pass(farm, change, code, message):
    farm.check("a.xml", [device()])
    edit(farm.folder / "a.xml", change)
    run = glgate("report", "a.xml", "-o", "a.md", cwd=farm.folder)
    assert run.returncode == code and message in run.stdout + run.stderr


def test_fail_fast_loses_no_verdict(farm):
    farm.check("a.json", [device(SAMPLES=1), device("next")], "--gtest_fail_fast")
    merged = farm.report("a.json")
    assert (merged.code, len(merged.statuses)) == (1, 14)


@pytest.mark.parametrize("output", ["report.txt", "a.xml", "no/such/folder.html"])
def test_a_bad_output_is_refused_before_any_is_written(farm, output):
    farm.check("a.xml", [device()])
    run = glgate("report", "a.xml", "-o", "first.md", "-o", output, cwd=farm.folder)
    assert run.returncode == 2 and output in run.stderr
    assert not (farm.folder / "first.md").exists()


def test_csv_has_deqp_runners_statuses(farm):
    devices = [device(name, SAMPLES=it) for name, it in dict(a=4, b=1, c=1, d=4, e=None).items()]
    waivers = [{"test": "limit/GL_MAX_SAMPLES", "renderer": it, "reason": "known"} for it in "cd"]
    farm.check("a.xml", [*devices, device("f", DRAW_BUFFERS=1)], "--csv", "a.csv", waivers=waivers)
    lines = (farm.folder / "a.csv").read_text().splitlines()
    assert [line.split(",")[1] for line in lines if "SAMPLES" in line][:5] == [
        "Pass", "Fail", "ExpectedFail", "UnexpectedImprovement(Pass)", "Missing"]
    assert "f/gl_core/app.limit/GL_MAX_DRAW_BUFFERS,Warn" in lines


@pytest.mark.parametrize("kind, status", [("crash", "Crash"), ("hang", "Timeout")])
def test_csv_tells_how_a_driver_broke(tmp_path, kind, status):
    test = "llvmpipe/gles/baseline.limit/GL_MAX_TEXTURE_SIZE"
    glgate("check", "baseline", f"--gtest_filter={test}", "--csv", tmp_path / "a.csv",
           "--timeout", 3, env=fault(f"{kind}:glGetIntegerv:GL_MAX_TEXTURE_SIZE"))
    assert (tmp_path / "a.csv").read_text() == f"{test},{status}\n"


def test_listing_tests_writes_no_csv(tmp_path):
    run = glgate("check", "baseline", "--gtest_list_tests", "--csv", tmp_path / "a.csv")
    assert run.returncode == 0 and not (tmp_path / "a.csv").exists()


def test_hostile_text_is_the_same_text_in_xml_json_and_their_reports(farm):
    for name in "a.xml", "a.json":
        farm.check(name, [device(strings={"GL_RENDERER": HOSTILE})], "--gtest_filter=*.renderer/*",
                   expectation="name: app\ncontext: gl-core\nrenderer: ^other")
    junit = ElementTree.parse(farm.folder / "a.xml")
    found = junit.find(".//property[@name='found']").get("value")
    one_line = HOSTILE_SHOWN.replace("\n", "\\x0A")
    assert one_line in found and one_line in junit.find(".//failure").text
    assert [test["found"] for test in read_tests(farm.folder / "a.json").values()] == [found]
    from_xml, from_json = farm.report("a.xml"), farm.report("a.json")
    assert from_xml.markdown == from_json.markdown and "<" not in from_xml.markdown
    assert from_xml.html == from_json.html.replace("a.json", "a.xml")
    assert "<img" not in from_xml.html


@pytest.mark.parametrize("kind", ["xml", "json"])
def test_a_live_drivers_bad_bytes_are_spelled_out(farm, kind):
    glgate("check", "baseline", f"--gtest_output={kind}:a", cwd=farm.folder,
           env=fault("string:GL_RENDERER:<b>\udcff\udcc3\x07]]>é"))
    text = (farm.folder / "a").read_text(encoding="utf-8")
    (ElementTree.fromstring if kind == "xml" else json.loads)(text)
    assert "&lt;b&gt;\\xFF\\xC3\\x07]]&gt;é" in farm.report("a").html


def test_markdown_stays_short_and_says_what_it_left_out(farm):
    long_name = {"GL_VERSION": "4.5 " + "é" * 5000}
    farm.check("a.xml", [device(f"gpu{i}", strings=long_name, TEXTURE_SIZE=i // 2)
                         for i in range(200)])
    markdown = farm.report("a.xml").markdown
    assert markdown.startswith("## glgate: Failed\n\n200 fail, 1200 pass on 200 renderers")
    assert len(markdown) < 7000 and "And 185 more" in markdown and "And 85 more" in markdown
    assert "/GL_MAX_TEXTURE_SIZE | gpu2, gpu3 | found 1, required at least 8192 |" in markdown
    assert "\\x" not in markdown


def test_benchmarks_alone_do_not_claim_a_pass(farm):
    for name in "a.json", "b.json":
        assert farm.bench(name).returncode == 0
    merged = farm.report("a.json", "b.json")
    assert merged.code == 0 and merged.says("no requirement was checked")
    assert "Passed" not in merged.html + merged.markdown
    assert "| Benchmark | llvmpipe | llvmpipe_2 |" in merged.markdown


def test_a_crash_in_a_benchmark_fails_the_report(farm):
    farm.check("a.xml", [device()])
    crash = {**SOFTPIPE, **fault("crash:glGetIntegerv:GL_MAX_TEXTURE_SIZE")}
    assert farm.bench("bench.json", rows="query/glGetIntegerv/constant", env=crash).returncode == 1
    merged = farm.report("a.xml", "bench.json")
    assert merged.code == 1 and merged.says("benchmark softpipe")
    assert merged.console.splitlines()[-1].startswith("FAILED")
