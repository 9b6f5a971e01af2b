# The part that the probe needs to capture by itself, which has no YAML or GoogleTest.
glgate_library(live
  SOURCES
    capture.cpp
    discovery.cpp
    live_renderer.cpp
    parallel.cpp
    probe_client.cpp
    receive.cpp
  USES glgate_json glgate_os)

if(GLGATE_PROBE_ONLY)
  return()
endif()

glgate_library(runner
  SOURCES
    bench_process.cpp
    bench_runner.cpp
    gate.cpp
    gtest_rules.cpp
    renderer_run.cpp
    renderers.cpp
    test_plan.cpp
  USES glgate_live glgate_formats glgate_judge glgate_platform
  TESTS gate_test.cpp)

glgate_library(gtest_runner
  SOURCES
    gtest_gate.cpp
    gtest_program.cpp
  USES glgate_runner GTest::gtest)
