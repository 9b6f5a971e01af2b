"""`glgate check` on real drivers, with GoogleTest's flags, shards and result files."""

import os
import pty
import subprocess
from xml.etree import ElementTree

import pytest

from support import GLGATE, ROOT, SOFTPIPE, check, environment, fault, glgate

TOO_MUCH = "name: e\ncontext: gl-core\nlimits:\n  GL_MAX_SAMPLES: {min: 999, source: design}\n"
NO_DRIVER = {"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent.json"}


@pytest.mark.parametrize("name, env", [("llvmpipe", {}), ("softpipe", SOFTPIPE)])
def test_baseline_passes_on_all_three_contexts(name, env):
    result = check("baseline", env=env)
    assert result.code == 0, result.output
    assert len(result.named("pass")) == len(result.tests) == 30
    assert {test.split(".")[0] for test in result.tests} == {
        f"{name}/{context}/baseline" for context in ("gl_core", "gl_compat", "gles")}


def test_glfw_gives_the_verdicts_of_egl(display):
    on_glfw = check("baseline", "--platform", "glfw", env=display)
    assert (on_glfw.code, on_glfw.verdicts) == (0, check("baseline").verdicts)


def test_no_argument_means_baseline_and_spec():
    listed = glgate("check", "--gtest_list_tests").stdout
    assert listed == glgate("check", "baseline", "spec", "--gtest_list_tests").stdout
    assert "  proof/GL_MAX_TEXTURE_SIZE\n" in listed


def test_a_failure_says_all_that_is_needed_to_act(write):
    path = write("e.yaml", TOO_MUCH)
    result = glgate("check", path)
    assert result.returncode == 1
    assert ("FAIL llvmpipe/gl_core/e.limit/GL_MAX_SAMPLES\n"
            "     found 4, required at least 999 (design)\n"
            f"     {path}:4\n") in result.stdout
    assert result.stdout.endswith("FAILED: 1 fail, 1 pass on 1 renderer\n")


def test_verbose_shows_every_test():
    line = "PASS llvmpipe/gles/baseline.limit/GL_MAX_TEXTURE_SIZE\n"
    assert line not in glgate("check", "baseline").stdout
    assert line in glgate("check", "baseline", "--verbose").stdout


def junit(tmp_path, *arguments, **options):
    path = tmp_path / "new folder" / "result.xml"
    code = glgate("check", *arguments, f"--gtest_output=xml:{path}", **options).returncode
    return code, ElementTree.parse(path).getroot()


def test_junit_has_the_row_and_the_values(tmp_path, write):
    path = write("e.yaml", TOO_MUCH)
    code, root = junit(tmp_path, path)
    test = root.find(".//testcase[@name='limit/GL_MAX_SAMPLES']")
    properties = {it.get("name"): it.get("value") for it in test.iter("property")}
    assert (code, test.get("file"), test.get("line")) == (1, str(path), "4")
    assert (properties["verdict"], properties["found"]) == ("fail", "4")
    assert "required at least 999" in test.find("failure").text


@pytest.mark.parametrize("arguments, env, advice", [
    (["baseline"], NO_DRIVER, "glgate list"),
    (["baseline", "--allow-unknown"], NO_DRIVER, "glgate list"),
    (["baseline", "--renderer", "radeon"], {}, "there are: llvmpipe"),
    (["baseline", "--platform", "egl,glx"], {}, "DISPLAY"),
    (["baseline", "--platform", "all,glx"], {}, "DISPLAY"),
    (["baseline", "--allow-unknown"], fault("version:garbage"), "llvmpipe is live"),
    (["baseline", "--gtest_filter=*.nothing"], {}, "--gtest_list_tests"),
    (["baseline", "--gtest_filter="], {}, "--gtest_list_tests"),
    (["spec", "--gtest_filter=*/gl_core/*GL_MAX_LIGHTS"], {}, "nothing of spec was checked"),
])
def test_it_never_passes_when_nothing_was_checked(tmp_path, arguments, env, advice):
    code, root = junit(tmp_path, *arguments, env=env)
    assert code == 3
    assert root.findall(".//failure")
    assert check(*arguments, env=env).code == 3  # check() also parses the JSON result
    assert advice in glgate("check", *arguments, env=env).stdout


@pytest.mark.parametrize("empty", ["folder", "folder/../none.json"])
def test_a_source_with_no_renderer_is_not_hidden_by_another(tmp_path, write, empty):
    (tmp_path / "folder").mkdir()
    write("none.json", '{"format": 1, "renderers": []}')
    result = check("baseline", "--platform", "egl", "--snapshot", empty, cwd=tmp_path)
    assert (result.code, len(result.named("pass"))) == (3, 30)
    assert f"there is no renderer in {empty}" in result.output


@pytest.mark.parametrize("flag", ["fail_fast", "break_on_failure", "throw_on_failure", "repeat=-1"])
def test_a_flag_that_ends_a_run_early_loses_no_verdict(write, flag):
    result = check(write("e.yaml", TOO_MUCH + "version: 9.0"), f"--gtest_{flag}")
    assert (result.code, len(result.named("fail"))) == (1, 2)


def test_each_repetition_asks_the_driver_again(tmp_path, write):
    script = write("launch.sh", 'echo >> launches; exec "$@"')
    renderers = write("r.yaml", f"renderers: [{{name: a, launcher: [sh, '{script}']}}]")
    assert check("baseline", "--renderers", renderers, "--gtest_repeat=3", cwd=tmp_path).code == 0
    assert (tmp_path / "launches").read_text() == "\n" * 3


def test_flags_from_a_flag_file_act_like_any_others(write):
    flags = write("flags", "--gtest_filter=*/gles/*_BITS\r\n--gtest_output=xml:/dev/full\r\n")
    result = glgate("check", "baseline", f"--gtest_flagfile={flags}")
    assert result.returncode == 2 and "No space left" in result.stderr
    assert len(check("baseline", f"--gtest_flagfile={flags}").named("pass")) == 2


def test_without_a_temporary_folder_the_result_cannot_be_written():
    result = check("baseline", env={"TMPDIR": "/nonexistent"})
    assert result.code == 2 and "temporary folder" in result.output


def test_zero_repetitions_decide_nothing():
    assert glgate("check", "baseline", "--gtest_repeat=0").returncode == 3


def test_repeating_and_shuffling_change_no_verdict():
    again = check("baseline", "--gtest_repeat=2", "--gtest_shuffle")
    assert (again.code, again.verdicts) == (0, check("baseline").verdicts)


def test_a_name_cannot_disable_tests(write):
    renderers = write("r.yaml", "renderers: [{name: DISABLED_gpu}]")
    assert check(write("e.yaml", TOO_MUCH), "--renderers", renderers).code == 1


def test_shards_share_out_the_selection_and_may_be_empty():
    selection = "--gtest_filter=*.limit/GL_*_BITS-*/gl_compat/*"
    shards = [
        check("baseline", selection, env={"GTEST_TOTAL_SHARDS": "5", "GTEST_SHARD_INDEX": str(i)})
        for i in range(5)]
    assert [(shard.code, len(shard.tests)) for shard in shards] == [(0, 1)] * 4 + [(0, 0)]
    assert sorted(name for it in shards for name in it.tests) == sorted(check("baseline", selection).tests)


def test_names_do_not_depend_on_what_the_driver_answers():
    old = {"MESA_GL_VERSION_OVERRIDE": "2.1", "MESA_EXTENSION_MAX_YEAR": "2005"}
    listed = glgate("check", "--gtest_list_tests").stdout
    assert listed and glgate("check", "--gtest_list_tests", env=old).stdout == listed


def test_a_snapshot_gets_the_verdicts_of_its_driver(tmp_path):
    snapshot = tmp_path / "softpipe.json"
    assert glgate("capture", "-o", snapshot, env=SOFTPIPE).returncode == 0
    no_cases = "--gtest_filter=-*.proof/*:*.contract/*"
    live = check(no_cases, env=SOFTPIPE)
    recorded = check(no_cases, "--snapshot", snapshot, env=NO_DRIVER)
    assert (recorded.code, recorded.verdicts) == (live.code, live.verdicts)
    assert "softpipe/gl_core/spec.limit/GL_MAX_SAMPLES" in recorded.named("fail")


def test_two_expectations_of_one_name_are_refused(write):
    result = glgate("check", "baseline", write("baseline.yaml", "version: 2.1"))
    assert result.returncode == 2
    assert "is also that of baseline" in result.stderr


def test_a_bad_file_starts_no_driver(tmp_path, write):
    started = tmp_path / "started"
    renderers = write("r.yaml", f"renderers: [{{name: a, launcher: [touch, '{started}', --]}}]")
    result = glgate("check", write("a.yaml", "verison: 1"), write("b.yaml", "glsl: x"), "--renderers",
                    renderers, "--waivers", write("w.yaml", "waivers: [{}]"), cwd=tmp_path)
    assert (result.returncode, started.exists()) == (2, False)
    assert all(f"{name}.yaml:1:" in result.stderr for name in "abw")


def on_a_terminal(**env):
    ours, theirs = pty.openpty()
    with subprocess.Popen([GLGATE, "check", "baseline"], stdout=theirs, stderr=theirs, cwd=ROOT,
                          env=environment({"TERM": "xterm", "NO_COLOR": "", **env})):
        os.close(theirs)
        output = b""
        try:
            while chunk := os.read(ours, 4096):
                output += chunk
        except OSError:  # Linux raises EIO at the end of a terminal's output
            pass
    os.close(ours)
    return output.decode()


def test_colour_and_progress_are_for_terminals():
    assert "\033[1;32mPASSED" in on_a_terminal()
    plain = on_a_terminal(NO_COLOR="1")
    assert "\033" not in plain and "open context" in plain
    piped = glgate("check", "baseline", env={"TERM": "xterm"})
    assert "\033" not in piped.stdout and piped.stderr == ""
