"""Bad usage exits 2 and says why. A run whose result cannot be written never exits 0."""

import re
import resource
import subprocess

import pytest

from support import GLGATE, environment, glgate


def test_every_command_has_help_with_examples():
    overview = glgate("--help")
    commands = re.findall(r"^  ([a-z][a-z-]+)  ", overview.stdout, re.MULTILINE)
    assert overview.returncode == 0 and {"check", "list", "capture", "lint"} <= set(commands)
    for command in commands:
        result = glgate(command, "--help")
        assert result.returncode == 0
        assert f"glgate {command}" in result.stdout.split("Examples:")[1]


def test_version():
    assert re.fullmatch(r"glgate \d+\.\d+\.\d+\n", glgate("--version").stdout)


@pytest.mark.parametrize("arguments, cause", [
    ([], "a command is needed"),
    (["chek"], "did you mean check?"),
    (["check", "--frobnicate"], "--frobnicate"),
    (["check", "baselin"], "did you mean baseline?"),
    (["check", ""], "EXPECTATION takes"),
    (["check", "--renderers", ""], "--renderers takes FILE"),
    (["check", "--platform", "elg"], "--platform: 'elg' is not known"),
    (["check", "--platform", ","], "--platform takes names"),
    (["check", "--snapshot", "nowhere.json"], "nowhere.json: error: cannot read"),
    (["check", "--jobs", "0"], "at least 1"),
    (["check", "--jobs", "1.5"], "whole number"),
    (["check", "--timeout", "nan"], "a number"),
    (["check", "--timeout", "0"], "more than 0"),
    (["check", "--proof-memory", "-1"], "--proof-memory"),
    (["check", "--gtest_fliter=*"], "did you mean filter?"),
    (["check", "--gtest_filter", "*"], "--gtest_filter=VALUE"),
    (["check", "--gtest_repeat=x"], "whole number"),
    (["check", "--gtest_flagfile=nowhere"], "cannot read"),
    (["check", "--gtest_output=html:a"], "xml:FILE or json:FILE"),
    (["check", "--gtest_output=xml:/proc/nowhere/a.xml"], "cannot write"),
    (["capture", "-o", "/proc/nowhere/a.json"], "cannot write"),
    (["capture", "--gtest_filter=*"], "--gtest_filter"),
    (["lint"], "FILE is required"),
])
def test_bad_usage(arguments, cause):
    result = glgate(*arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize("env", [
    {"GTEST_TOTAL_SHARDS": "2"},
    {"GTEST_TOTAL_SHARDS": "2", "GTEST_SHARD_INDEX": "2"},
    {"GTEST_TOTAL_SHARDS": "two", "GTEST_SHARD_INDEX": "0"},
])
def test_a_bad_shard_is_bad_usage(env):
    assert glgate("check", "baseline", env=env).returncode == 2


def test_an_option_does_not_swallow_the_expectation_after_it(write):
    snapshot = write("s.json", glgate("capture").stdout)
    assert glgate("check", "--snapshot", snapshot, "baseline").returncode == 0


def test_result_files_are_named_as_googletest_names_them(tmp_path):
    for _ in range(2):
        assert glgate("check", "baseline", env={"GTEST_OUTPUT": "xml:out/"}, cwd=tmp_path).returncode == 0
    assert glgate("check", "baseline", "--gtest_output=json", cwd=tmp_path).returncode == 0
    assert sorted(str(it.relative_to(tmp_path)) for it in tmp_path.rglob("*.*")) == [
        "out/glgate.xml", "out/glgate_1.xml", "test_detail.json"]


WRITERS = pytest.mark.parametrize("arguments", [
    ["capture", "--output="], ["check", "baseline", "--gtest_output=xml:"],
    ["check", "baseline", "--gtest_output=json:"]])


@WRITERS
def test_a_disk_that_fills_leaves_the_earlier_file_whole(write, tmp_path, arguments):
    snapshot = write("s.json", glgate("capture").stdout)
    earlier = write("out/result", "earlier")
    result = glgate(*arguments[:-1], f"{arguments[-1]}{earlier}", "--snapshot", snapshot,
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)))
    assert (result.returncode, earlier.read_text()) == (2, "earlier")
    assert "cannot write" in result.stderr
    assert list(earlier.parent.iterdir()) == [earlier]


@WRITERS
def test_a_full_device_is_not_exit_0(arguments):
    assert glgate(*arguments[:-1], arguments[-1] + "/dev/full").returncode == 2


@pytest.mark.parametrize("arguments", [["capture"], ["list"], ["check", "baseline"],
                                       ["check", "--gtest_list_tests"]])
def test_a_full_stdout_is_not_exit_0(arguments):
    with open("/dev/full", "w") as full:
        assert subprocess.run([GLGATE, *arguments], stdout=full, env=environment()).returncode == 2
