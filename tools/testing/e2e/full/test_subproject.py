"""glgate inside another project, through FetchContent from a local git URL."""

import re
import shutil

import pytest

from installing import GOOGLETEST_SOURCE, assert_main_job_runs, build_project, configure, install_and_move, succeed
from support import ROOT, SOFTPIPE, run

PARENT = """cmake_minimum_required(VERSION 3.22)
project(parent VERSION 7 LANGUAGES C CXX)
enable_testing()
foreach(name unit_tests model_test library_test faulty_driver)
  add_custom_target(${name})
endforeach()
set(BUILD_GMOCK OFF CACHE BOOL "")
set(INSTALL_GTEST OFF CACHE BOOL "")
if(NOT GOOGLETEST_LAST)
  add_subdirectory(${GOOGLETEST} googletest)
endif()

include(FetchContent)
FetchContent_Declare(glgate GIT_REPOSITORY ${URL} GIT_TAG main)
set(settings CMAKE_BUILD_TYPE CMAKE_CXX_FLAGS CMAKE_CXX_STANDARD CMAKE_CXX_COMPILER_LAUNCHER
  CMAKE_RUNTIME_OUTPUT_DIRECTORY CMAKE_POSITION_INDEPENDENT_CODE BUILD_SHARED_LIBS BUILD_TESTING
  CMAKE_MODULE_PATH CPACK_GENERATOR)
foreach(name ${settings})
  set(before_${name} "${${name}}")
endforeach()
FetchContent_MakeAvailable(glgate)
foreach(name ${settings})
  if(NOT "${${name}}" STREQUAL "${before_${name}}")
    message(FATAL_ERROR "glgate changed ${name}")
  endif()
endforeach()

if(GOOGLETEST_LAST)
  add_subdirectory(${GOOGLETEST} googletest)
endif()

# The examples are used as they are: their find_package(glgate) finds an empty file.
set(glgate_DIR ${CMAKE_BINARY_DIR}/empty)
file(WRITE ${glgate_DIR}/glgate-config.cmake "")
foreach(name ctest_gate gtest_program startup_check)
  add_subdirectory(${glgate_SOURCE_DIR}/docs/examples/${name} ${name})
endforeach()
"""


@pytest.fixture
def options(tmp_path, write):
    """Writes the parent project and a repository of the working tree; returns CMake's options."""
    def unwanted(folder, names):
        return [it for it in names if folder == str(ROOT) and it.startswith((".", "build"))]

    repository = shutil.copytree(ROOT, tmp_path / "work/repository", ignore=unwanted)
    for command in ("init --initial-branch=main", "add .", "commit --message=glgate"):
        succeed("git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false",
                *command.split(), cwd=repository)
    write("work/parent/CMakeLists.txt", PARENT)
    return [f"-DURL=file://{repository}", f"-DGOOGLETEST={GOOGLETEST_SOURCE}"]


def googletests_in(program, build):
    link = succeed("ninja", "-t", "commands", "-s", program, cwd=build)
    return {it for it in link.split() if "libgtest" in it}


def test_it_adds_no_test_installs_nothing_and_takes_a_later_googletest(options, tmp_path):
    build = tmp_path / "build"
    process = configure(tmp_path / "work/parent", build, *options, "-DGOOGLETEST_LAST=ON")
    assert process.returncode == 0, process.stdout
    tests = re.findall(r"Test +#\d+: (\S+)", succeed("ctest", "--show-only", cwd=build))
    assert sorted(tests) == ["driver", "engine_tests"]
    succeed("cmake", "--install", build, "--prefix", tmp_path / "prefix")
    assert not (tmp_path / "prefix").exists()
    assert googletests_in("gtest_program/engine_tests", build) == {"lib/libgtest.a"}


def test_a_build_serves_the_examples_and_then_runs_without_its_folder(options, tmp_path, display):
    # One unoptimised unit for each target is the cheapest build there is.
    options += ["-DGLGATE_INSTALL=ON", "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"]
    if shutil.which("ccache"):
        options += [f"-DCMAKE_{it}_COMPILER_LAUNCHER=ccache" for it in ("C", "CXX")]
    work = tmp_path / "work"
    build = build_project(
        work / "parent", work / "build", *options, env={"CCACHE_BASEDIR": str(work)})
    assert googletests_in("_deps/glgate-build/bin/glgate", build) == {"lib/libgtest.a"}

    assert "0 tests failed out of 2" in succeed("ctest", "--output-on-failure", cwd=build)
    assert "2 tests failed out of 2" in run("ctest", cwd=build, env=SOFTPIPE).stdout
    assert "llvmpipe" in succeed(build / "startup_check/startup_check", env=display)

    tree = install_and_move(build, tmp_path)
    shutil.rmtree(work)
    assert_main_job_runs(tree, tmp_path)
