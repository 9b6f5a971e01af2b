# The part that the probe needs, which has no YAML.
glgate_library(json
  SOURCES
    snapshots/device_folder.cpp
    snapshots/snapshot_reader.cpp
    snapshots/snapshot_writer.cpp
    snapshots/values_json.cpp
    tree/fields.cpp
    tree/json.cpp
    tree/node.cpp
  USES glgate_model)
target_link_libraries(glgate_json PRIVATE nlohmann_json::nlohmann_json)

if(GLGATE_PROBE_ONLY)
  return()
endif()

add_subdirectory(dumps)
glgate_library(io
  SOURCES
    expectations/bound_reader.cpp
    expectations/condition_reader.cpp
    expectations/derived_yaml.cpp
    expectations/expectation_file.cpp
    expectations/expectation_path.cpp
    expectations/expectation_reader.cpp
    expectations/format_reader.cpp
    expectations/requirement_reader.cpp
    renderers/renderer_file.cpp
    results/result_reader.cpp
    results/result_source.cpp
    results/result_writer.cpp
    snapshots/misplaced_snapshot.cpp
    snapshots/snapshot_source.cpp
    text/text_file.cpp
    tree/pattern_reader.cpp
    tree/plain_yaml.cpp
    tree/yaml.cpp
    waivers/waiver_reader.cpp
  USES glgate_dumps glgate_fleet glgate_os glgate_results
  TESTS
    expectations/expectation_reader_test.cpp
    renderers/renderer_file_test.cpp
    snapshots/snapshot_json_test.cpp
    text/text_file_test.cpp
    tree/yaml_test.cpp
    waivers/waiver_reader_test.cpp)
target_link_libraries(glgate_io PRIVATE yaml-cpp::yaml-cpp PkgConfig::re2 pugixml::pugixml)
