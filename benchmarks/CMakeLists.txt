glgate_library(benchmark_json
  SOURCES
    results/benchmark_reader.cpp
    results/benchmark_results.cpp
    results/benchmark_writer.cpp
    runner/bench_record.cpp
  USES glgate_probe
  TESTS results/benchmark_json_test.cpp)
target_include_directories(glgate_benchmark_json PUBLIC ${PROJECT_SOURCE_DIR})

if(NOT GLGATE_PROBE_ONLY)
  # What the glgate program needs to run, compare and report benchmarks.
  glgate_library(benchmarks
    SOURCES
      comparison/benchmark_diff.cpp
      comparison/drift.cpp
      comparison/pairing.cpp
      comparison/setup_diff.cpp
      comparison/statistics.cpp
      comparison/steadying.cpp
      report/benchmark_diff_report.cpp
      report/benchmark_table.cpp
      report/charts.cpp
      report/merged_benchmarks.cpp
      runner/bench_flags.cpp
      runner/bench_process.cpp
      runner/bench_runner.cpp
    USES glgate_benchmark_json glgate_io glgate_remote glgate_report
    TESTS
      comparison/benchmark_diff_test.cpp
      report/benchmark_table_test.cpp)

  # The baseline that scripts/survey_speed.py compares with. That script builds it.
  glgate_program(parse-json SOURCES scripts/parse_json.cpp USES nlohmann_json::nlohmann_json)
  set_target_properties(parse-json PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(NOT TARGET benchmark::benchmark)
  message(NOTICE "Google Benchmark was not found for this target, so glgate-probe will be built "
    "without glgate-bench, which only `glgate bench` needs. To build both, set benchmark_DIR to the "
    "target's package or GLGATE_BENCHMARK_SOURCE to its sources, or run ci/cross-build.")
  return()
endif()

glgate_program(glgate-bench
  SOURCES
    families/bench_target.cpp
    families/calibration.cpp
    families/context.cpp
    families/enumerate.cpp
    families/families.cpp
    families/lookup.cpp
    families/parse.cpp
    families/peer_libraries.cpp
    families/query.cpp
    families/scene.cpp
    families/stall.cpp
    families/thread_calibration.cpp
    families/validate.cpp
    program/main.cpp
    program/measure.cpp
    program/setup.cpp
  USES glgate_toolkit glgate_benchmark_json glgate_os benchmark::benchmark Threads::Threads)

# Abseil is the only library for comparison that is linked. peer_libraries.cpp loads the others at
# run time.
glgate_find_optional(absl::flat_hash_set absl)
if(TARGET absl::flat_hash_set)
  target_link_libraries(glgate-bench PRIVATE absl::flat_hash_set)
  target_compile_definitions(glgate-bench PRIVATE GLGATE_HAS_ABSEIL)
else()
  message(STATUS "Abseil not found: the benchmarks will leave its rows out")
endif()
