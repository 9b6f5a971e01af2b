# find_package(glgate) gives glgate::glgate, glgate::gtest, glgate::cli and glgate_add_gate().

if(CMAKE_VERSION VERSION_LESS 3.22)
  set(glgate_FOUND FALSE)
  set(glgate_NOT_FOUND_MESSAGE "glgate needs CMake 3.22 or later")
  return()
endif()
if(glgate_FIND_COMPONENTS)
  set(glgate_FOUND FALSE)
  set(glgate_NOT_FOUND_MESSAGE "glgate has no components, such as ${glgate_FIND_COMPONENTS}")
  return()
endif()

cmake_policy(PUSH)
cmake_policy(VERSION 3.22)
include(${CMAKE_CURRENT_LIST_DIR}/glgate-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/add_gate.cmake)

# glgate::gtest links the calling project's own GoogleTest, which that project may add after this
# file is read. So the search for the system's GoogleTest is deferred to the end of the directory.
set_property(TARGET glgate::gtest PROPERTY INTERFACE_LINK_LIBRARIES glgate::glgate GTest::gtest)
function(_glgate_find_gtest)
  if(NOT TARGET GTest::gtest AND CMAKE_CXX_COMPILER_LOADED)
    find_package(GTest 1.12 CONFIG QUIET)
  endif()
endfunction()
cmake_language(DEFER CALL _glgate_find_gtest)
cmake_policy(POP)
