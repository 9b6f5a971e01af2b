"""The examples, built against an installed tree that has been moved."""

import shutil
from xml.etree import ElementTree

import pytest

from installing import GOOGLETEST_SOURCE, build_project, configure, install_and_move, succeed
from support import BUILD, ROOT, SOFTPIPE, check, fault, read_tests, run

EXAMPLES = ROOT / "docs/examples"
OWN_TEST = "Multisampling.WindowHasFourSamples"
NO_DRIVER = {"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent.json"}


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    return install_and_move(BUILD, tmp_path_factory.mktemp("install"))


@pytest.fixture(scope="module")
def example(tree, tmp_path_factory):
    """Builds the installed copy of an example, and returns its build folder."""
    return lambda name: build_project(
        tree / "share/doc/glgate/docs/examples" / name, tmp_path_factory.mktemp(name),
        f"-DCMAKE_PREFIX_PATH={tree}", "-DCMAKE_CXX_STANDARD=17", "-DCMAKE_CXX_EXTENSIONS=OFF",
        "-DCMAKE_NO_SYSTEM_FROM_IMPORTED=ON",
        "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Wpedantic -Wshadow -Werror")


@pytest.fixture(scope="module")
def engine_tests(example):
    program = example("gtest_program") / "engine_tests"
    return lambda *flags, cwd=EXAMPLES / "gtest_program", **options: run(
        program, *flags, cwd=cwd, **options)


def test_an_application_checks_its_own_context(example, display):
    program = example("startup_check") / "startup_check"
    settings = succeed(program, env=display)
    assert "renderer: llvmpipe" in settings and "shadow atlas: 8192" in settings
    assert "compute culling: 1" in settings and "reversed depth: 1" in settings

    older = {"MESA_GL_VERSION_OVERRIDE": "3.3", "MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control"}
    settings = succeed(program, env={**display, **older})
    assert "compute culling: 0" in settings and "reversed depth: 0" in settings

    refused = run(program, env={**display, **SOFTPIPE})
    assert refused.returncode == 1
    assert "FAIL limit/GL_MAX_SAMPLES\n     found 1, required at least 4" in refused.stdout

    without_window = run(program)
    assert without_window.returncode == 2, without_window.stdout


@pytest.mark.parametrize("env, code", [({}, 0), (SOFTPIPE, 1)])
def test_registered_tests_have_the_verdicts_of_glgate_check(engine_tests, tmp_path, env, code):
    process = engine_tests(f"--gtest_output=json:{tmp_path}/result.json", env=env)
    assert process.returncode == code, process.stdout
    verdicts = {name: it["verdict"] for name, it in read_tests(tmp_path / "result.json").items()}
    assert verdicts == check("baseline", EXAMPLES / "gtest_program/engine.yaml", env=env).verdicts
    assert {"pass", "skip"} <= set(verdicts.values())


def test_registered_tests_run_live_cases(engine_tests, write, tmp_path):
    live = write("engine.yaml", "{context: gl-core, cases: [contract]}")
    engine_tests(f"--gtest_output=json:{tmp_path}/result.json", cwd=tmp_path)
    verdicts = {name: it["verdict"] for name, it in read_tests(tmp_path / "result.json").items()}
    assert verdicts == check("baseline", live).verdicts
    assert verdicts["llvmpipe/gl_core/engine.contract/strings_exist"] == "pass"


def test_shards_run_each_test_once(engine_tests, tmp_path):
    names = []
    for index in "01":
        shard = {"GTEST_TOTAL_SHARDS": "2", "GTEST_SHARD_INDEX": index}
        engine_tests(f"--gtest_output=json:{tmp_path}/{index}.json", env=shard)
        names += read_tests(tmp_path / f"{index}.json")
    assert sorted(names) == sorted(check("baseline", EXAMPLES / "gtest_program/engine.yaml").tests)


def test_a_teams_own_test_runs_skips_with_the_reason_or_fails_without_gl(engine_tests):
    only = f"--gtest_filter={OWN_TEST}"
    assert f"[       OK ] {OWN_TEST}" in engine_tests(only).stdout

    skipped = engine_tests(only, env=SOFTPIPE)
    assert skipped.returncode == 0 and f"[  SKIPPED ] {OWN_TEST}" in skipped.stdout
    assert "required samples 4" in skipped.stdout

    refused = engine_tests(only, env=fault("refuse_api:gl"))
    assert refused.returncode == 0 and "FAIL context/available" in refused.stdout

    failed = engine_tests(only, env=NO_DRIVER)
    assert failed.returncode == 1 and f"[  FAILED  ] {OWN_TEST}" in failed.stdout


@pytest.mark.parametrize("selection, env, code", [
    (f"-{OWN_TEST}", NO_DRIVER, 1),
    ("*/gl_core/engine.limit/GL_MAX_SAMPLES", NO_DRIVER, 1),
    ("Unrelated.*", NO_DRIVER, 0),
    ("*/gl_core/engine.limit/GL_MAX_TEXTURE_MAX_ANISOTROPY", {}, 0),
])
def test_only_selected_tests_count(engine_tests, selection, env, code):
    process = engine_tests(f"--gtest_filter={selection}", env=env)
    assert process.returncode == code, process.stdout


def test_an_expectation_of_which_nothing_applies_fails_the_program(engine_tests, write):
    folder = write("engine.yaml", "when: [{if: gl 9.0, version: 9.0}]").parent
    process = engine_tests(cwd=folder)
    assert process.returncode == 1 and "nothing of engine was checked" in process.stdout


def test_a_bad_file_is_an_error_that_the_program_can_catch(engine_tests, write):
    process = engine_tests(cwd=write("engine.yaml", "limts: {}").parent)
    assert process.returncode == 2 and "engine.yaml:1:" in process.stdout


def test_a_gate_in_ctest(example):
    build = example("ctest_gate")
    ctest = ["ctest", "--no-tests=error", "--label-regex", "glgate"]
    succeed(*ctest, cwd=build)
    assert run(*ctest, cwd=build, env=NO_DRIVER).returncode != 0
    assert run(*ctest, cwd=build, env=SOFTPIPE).returncode != 0
    failed = ElementTree.parse(build / "driver.xml").findall(".//testcase[failure]")
    assert [it.get("name") for it in failed] == ["limit/GL_MAX_SAMPLES"]


@pytest.mark.parametrize("arguments", [
    "driver baseline", "EXPECTATIONS baseline", "driver EXPECTATIONS ${unset}",
    'driver EXPECTATIONS "${unset}" OPTIONS -v'])
def test_a_gate_that_would_check_something_else_is_refused(tree, write, tmp_path, arguments):
    write("CMakeLists.txt", f"""cmake_minimum_required(VERSION 3.22)
        project(mistake NONE)
        find_package(glgate REQUIRED)
        glgate_add_gate({arguments})""")
    process = configure(tmp_path, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={tree}")
    assert process.returncode != 0 and "\n  glgate_add_gate" in process.stdout, process.stdout


def test_the_package_uses_a_googletest_that_the_project_builds(tree, tmp_path):
    source = shutil.copytree(EXAMPLES / "gtest_program", tmp_path / "source")
    with open(source / "CMakeLists.txt", "a") as file:
        file.write(f"add_subdirectory({GOOGLETEST_SOURCE} googletest)\n")
    process = configure(source, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={tree}")
    assert process.returncode == 0, process.stdout
    link = succeed("ninja", "-t", "commands", "-s", "engine_tests", cwd=tmp_path / "build")
    assert [it for it in link.split() if "libgtest" in it] == ["lib/libgtest.a"]
