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

glgate_library(formats
  SOURCES
    snapshot_source.cpp
    text_file.cpp
    yaml.cpp
  USES glgate_json glgate_os)
target_link_libraries(glgate_formats PRIVATE yaml-cpp::yaml-cpp PkgConfig::re2 pugixml::pugixml)
