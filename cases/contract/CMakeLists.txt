set(generated ${GLGATE_GENERATED}/contract)
glgate_generate(entry_points
  INPUTS ${CMAKE_CURRENT_SOURCE_DIR}/entry_point_conditions.tsv
  OUTPUTS ${generated}/entry_points.inc)

glgate_library(contract
  SOURCES
    ${generated}/entry_points.inc
    bad_queries.cpp
    contract.cpp
    entry_points.cpp
    extensions.cpp
    fault_list.cpp
    getters.cpp
    glsl_list.cpp
    indexed_strings.cpp
    limits.cpp
    strings.cpp
    version.cpp
  USES glgate_toolkit
  TESTS contract_test.cpp)
