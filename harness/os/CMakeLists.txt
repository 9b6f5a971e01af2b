if(WIN32)
  set(sources
    windows/environment.cpp
    windows/files.cpp
    windows/library.cpp
    windows/private_stdin.cpp
    windows/private_stdout.cpp
    windows/process.cpp
    windows/render_nodes.cpp
    windows/spawn.cpp
    windows/win32.cpp)
else()
  set(sources
    posix/environment.cpp
    posix/files.cpp
    posix/library.cpp
    posix/private_stdin.cpp
    posix/private_stdout.cpp
    posix/process.cpp
    posix/process_group.cpp
    posix/render_nodes.cpp
    posix/spawn.cpp)
endif()
glgate_library(os
  SOURCES installation.cpp ${sources}
  USES Threads::Threads ${CMAKE_DL_LIBS}
  TESTS process_test.cpp)
target_include_directories(glgate_os PUBLIC ${PROJECT_SOURCE_DIR}/harness)
if(WIN32)
  target_compile_definitions(glgate_os PUBLIC NOMINMAX WIN32_LEAN_AND_MEAN)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  glgate_portable_test(os
    SOURCES ${sources} process_test.cpp USES Threads::Threads ${CMAKE_DL_LIBS})
endif()

# There is no GoogleTest package for MinGW, but there are its sources. The test runs under Wine.
if(MINGW AND PROJECT_IS_TOP_LEVEL)
  find_path(GLGATE_GTEST_SOURCE src/gtest-all.cc PATHS /usr/src/googletest/googletest
    NO_CMAKE_FIND_ROOT_PATH)
  if(GLGATE_GTEST_SOURCE)
    add_executable(windows_test EXCLUDE_FROM_ALL
      windows/windows_test.cpp ${GLGATE_GTEST_SOURCE}/src/gtest-all.cc)
    target_include_directories(windows_test SYSTEM PRIVATE
      ${GLGATE_GTEST_SOURCE} ${GLGATE_GTEST_SOURCE}/include)
    target_compile_options(windows_test PRIVATE -O0)
    target_link_libraries(windows_test PRIVATE glgate_os shell32)
    set_target_properties(windows_test PROPERTIES
      UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test)
  endif()
endif()
