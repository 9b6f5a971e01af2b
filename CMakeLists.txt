cmake_minimum_required(VERSION 3.22)
project(glgate VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "Checks OpenGL and OpenGL ES drivers against required versions, extensions and limits")

option(GLGATE_PROBE_ONLY "Build glgate-probe alone, as for another machine" OFF)
option(GLGATE_BUILD_TESTS "Build glgate's own tests" ${PROJECT_IS_TOP_LEVEL})
option(GLGATE_WERROR "Treat warnings as errors" OFF)
set(GLGATE_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(GLGATE_PROBE_ONLY)
  set(GLGATE_BUILD_TESTS OFF)
endif()

include(tools/cmake/targets.cmake)
include(tools/cmake/dependencies.cmake)
include(tools/cmake/glad.cmake)
if(GLGATE_BUILD_TESTS)
  enable_testing()
endif()

add_subdirectory(harness)
add_subdirectory(cases)
if(NOT GLGATE_PROBE_ONLY)
  add_subdirectory(benchmarks)
endif()
add_subdirectory(tools)
