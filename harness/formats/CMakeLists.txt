# The part that the probe needs, which has no YAML.
glgate_library(json
  SOURCES
    fields.cpp
    json.cpp
    node.cpp
    probe_record.cpp
    snapshot_reader.cpp
    snapshot_writer.cpp
  USES glgate_model)
target_link_libraries(glgate_json PRIVATE nlohmann_json::nlohmann_json)

if(GLGATE_PROBE_ONLY)
  return()
endif()

# The part that glgate-bench needs.
glgate_library(benchmark_json
  SOURCES
    benchmarks/bench_record.cpp
    benchmarks/benchmark_reader.cpp
    benchmarks/benchmark_writer.cpp
  USES glgate_json
  TESTS benchmarks/benchmark_json_test.cpp)

add_subdirectory(dumps)

glgate_library(formats
  SOURCES
    expectations/bound_reader.cpp
    expectations/condition_reader.cpp
    expectations/derived_yaml.cpp
    expectations/expectation_file.cpp
    expectations/expectation_path.cpp
    expectations/expectation_reader.cpp
    expectations/requirement_reader.cpp
    pattern_reader.cpp
    plain_yaml.cpp
    renderer_file.cpp
    result_reader.cpp
    result_source.cpp
    result_writer.cpp
    snapshot_source.cpp
    text_file.cpp
    waiver_reader.cpp
    yaml.cpp
  USES glgate_benchmark_json glgate_dumps glgate_judge glgate_os
  TESTS
    expectations/expectation_reader_test.cpp
    renderer_file_test.cpp
    snapshot_json_test.cpp
    text_file_test.cpp
    waiver_reader_test.cpp
    yaml_test.cpp)
target_link_libraries(glgate_formats PRIVATE yaml-cpp::yaml-cpp PkgConfig::re2 pugixml::pugixml)
