add_library(glgate_shared SHARED
  assessment.cpp
  borrowed_context.cpp
  capabilities.cpp
  gate_tests.cpp
  requirements.cpp
  test_context.cpp)
add_library(glgate::glgate ALIAS glgate_shared)
set_target_properties(glgate_shared PROPERTIES
  OUTPUT_NAME glgate EXPORT_NAME glgate VERSION ${PROJECT_VERSION} SOVERSION 0)
target_include_directories(glgate_shared PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/harness/gtest/include>)
target_compile_features(glgate_shared PUBLIC cxx_std_17)
target_link_libraries(glgate_shared PRIVATE glgate_cases glgate_gtest_gate)
glgate_set_warnings(glgate_shared)
add_dependencies(glgate_shared glgate-probe)
if(NOT APPLE AND NOT WIN32)
  set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  target_link_options(glgate_shared PRIVATE "-Wl,--version-script=${exports}")
  set_target_properties(glgate_shared PROPERTIES LINK_DEPENDS ${exports})
endif()

# It has no code, so a program has one GoogleTest: its own. A parent project that builds GoogleTest
# may do so after it has added us. For an installed tree, glgate-config.cmake chooses.
add_library(glgate_gtest INTERFACE)
add_library(glgate::gtest ALIAS glgate_gtest)
set_target_properties(glgate_gtest PROPERTIES EXPORT_NAME gtest)
target_link_libraries(glgate_gtest INTERFACE glgate_shared
  $<BUILD_INTERFACE:$<IF:$<TARGET_EXISTS:gtest>,gtest,GTest::gtest>>)

if(GLGATE_BUILD_TESTS)
  glgate_unit_test(library_test
    SOURCES glgate_test.cpp testing_test.cpp
    USES glgate::gtest glgate_probe)
endif()
