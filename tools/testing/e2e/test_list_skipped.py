"""ci/list_skipped.py, which ends ci/test with the names of the skipped tests."""

import sys

from support import ROOT, run

MODULE = """
import pytest

def test_runs():
    pass

@pytest.mark.parametrize("size", [1, 2])
def test_needs_a_gpu(size):
    pytest.skip("no GPU")

@pytest.mark.xfail(reason="a known bug")
def test_fails():
    assert False
"""

# As GoogleTest writes it.
PROGRAM = """<testsuites><testsuite name="Dumps">
  <testcase name="Runs" classname="Dumps" status="run" result="completed"/>
  <testcase name="Real" classname="Dumps" status="run" result="skipped">
    <skipped message="dumps_test.cpp:12&#x0A;no GPU&#x0A;"/></testcase>
  <testcase name="Silent" classname="Dumps" status="run" result="skipped">
    <skipped message="dumps_test.cpp:20&#x0A;"/></testcase>
  <testcase name="DISABLED_Slow" classname="Dumps" status="notrun" result="suppressed"/>
</testsuite></testsuites>"""


def listed(folder):
    result = run(sys.executable, "-B", ROOT / "ci/list_skipped.py", folder)
    assert result.returncode == 0, result.stdout
    return result.stdout


def test_skips_of_both_frameworks_are_grouped_by_reason(write, tmp_path):
    run(sys.executable, "-B", "-m", "pytest", "-p", "no:cacheprovider", "--junitxml=test_sample.xml",
        write("test_sample.py", MODULE), cwd=tmp_path)
    write("io_test.xml", PROGRAM)
    assert listed(tmp_path) == """
Skipped 6 of 8 test cases
  no GPU (3)
    io_test: Dumps.Real
    test_sample: test_needs_a_gpu[1]
    test_sample: test_needs_a_gpu[2]
  no reason given (1)
    io_test: Dumps.Silent
  disabled (1)
    io_test: Dumps.DISABLED_Slow
  expected to fail: a known bug (1)
    test_sample: test_fails
"""


def test_a_damaged_report_is_named_and_the_others_are_read(write, tmp_path):
    write("cut_test.xml", PROGRAM[:100])
    write("io_test.xml", PROGRAM)
    assert "Cannot tell what cut_test skipped" in listed(tmp_path) and "Skipped 3 of 4" in listed(tmp_path)


def test_nothing_is_printed_if_no_test_ran(tmp_path):
    assert listed(tmp_path / "absent") == ""
