set(generated ${GLGATE_GENERATED}/contract)
glgate_generate(entry_points
  INPUTS ${CMAKE_CURRENT_SOURCE_DIR}/entry_point_conditions.tsv
  OUTPUTS ${generated}/entry_points.inc)

glgate_library(contract
  SOURCES
    ${generated}/entry_points.inc
    bad_queries.cpp
    compressed_formats.cpp
    contract.cpp
    entry_points.cpp
    extensions.cpp
    fault_list.cpp
    format_queries.cpp
    getters.cpp
    glsl_list.cpp
    indexed_strings.cpp
    limits.cpp
    read_format.cpp
    strings.cpp
    version.cpp
  USES glgate_toolkit
  TESTS contract_test.cpp)
