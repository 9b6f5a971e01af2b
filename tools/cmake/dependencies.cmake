# Everything comes from system packages; ci/packages names them.

# Uses a parent project's target for a library if there is one, so that no program links two copies.
macro(glgate_find target)
  if(NOT TARGET ${target})
    find_package(${ARGN} REQUIRED)
  endif()
endmacro()

# Like glgate_find, but the package may be missing. A cross build takes it only from the toolchain's
# root or from a place that the user named, since the build machine's own copy would not link.
macro(glgate_find_optional target)
  if(NOT TARGET ${target} AND NOT CMAKE_CROSSCOMPILING)
    find_package(${ARGN} CONFIG QUIET)
  elseif(NOT TARGET ${target})
    if(CMAKE_FIND_ROOT_PATH OR CMAKE_SYSROOT)
      find_package(${ARGN} CONFIG QUIET ONLY_CMAKE_FIND_ROOT_PATH)
    endif()
    if(NOT TARGET ${target})
      find_package(${ARGN} CONFIG QUIET NO_CMAKE_FIND_ROOT_PATH NO_CMAKE_ENVIRONMENT_PATH
        NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_SYSTEM_PATH)
    endif()
  endif()
endmacro()

# Defines `target` from headers alone: those in GLGATE_<folder>_INCLUDE, or else the toolchain's, or
# else the build machine's.
function(glgate_borrow_headers target folder header)
  set(place GLGATE_${folder}_INCLUDE)
  find_path(${place} ${folder}/${header} ONLY_CMAKE_FIND_ROOT_PATH)
  find_path(${place} ${folder}/${header} PATHS /usr/include /usr/local/include
    NO_CMAKE_FIND_ROOT_PATH)
  if(NOT EXISTS "${${place}}/${folder}/${header}")
    message(FATAL_ERROR "${folder}/${header} was not found (${place} is ${${place}}). Install its "
      "package, or set ${place} to the folder that has ${folder}/ in it.")
  endif()
  message(STATUS "Using the headers in ${${place}}/${folder}")
  # They get a folder of their own, because adding /usr/include would give the cross compiler the
  # build machine's C headers.
  set(borrowed ${PROJECT_BINARY_DIR}/host-include)
  file(MAKE_DIRECTORY ${borrowed})
  file(REMOVE_RECURSE ${borrowed}/${folder})
  file(CREATE_LINK ${${place}}/${folder} ${borrowed}/${folder} RESULT failure SYMBOLIC)
  if(NOT failure STREQUAL "0")  # Windows allows links only with a privilege
    file(COPY ${${place}}/${folder} DESTINATION ${borrowed})
  endif()
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${borrowed})
endfunction()

# Builds Google Benchmark with our compiler and links it statically, so that glgate-bench is one file
# to copy.
function(glgate_add_benchmark_source)
  if(NOT EXISTS ${GLGATE_BENCHMARK_SOURCE}/include/benchmark/benchmark.h)
    message(FATAL_ERROR "GLGATE_BENCHMARK_SOURCE is ${GLGATE_BENCHMARK_SOURCE}, which does not have "
      "Google Benchmark's sources: there is no include/benchmark/benchmark.h in it.")
  endif()
  foreach(setting BUILD_SHARED_LIBS CMAKE_UNITY_BUILD BENCHMARK_ENABLE_TESTING
      BENCHMARK_ENABLE_INSTALL BENCHMARK_ENABLE_WERROR)
    set(${setting} OFF)
  endforeach()
  add_subdirectory(${GLGATE_BENCHMARK_SOURCE} ${PROJECT_BINARY_DIR}/google-benchmark EXCLUDE_FROM_ALL)
  # Our warnings do not apply to its header.
  set_property(TARGET benchmark PROPERTY
    INTERFACE_SYSTEM_INCLUDE_DIRECTORIES ${GLGATE_BENCHMARK_SOURCE}/include)
endfunction()

find_package(Threads REQUIRED)

if(CMAKE_CROSSCOMPILING)
  # Both of the probe's libraries also work as headers alone, and so need no build for the target.
  if(NOT GLGATE_fmt_INCLUDE)
    glgate_find_optional(fmt::fmt fmt 9)
  endif()
  if(NOT TARGET fmt::fmt)
    glgate_borrow_headers(fmt::fmt fmt format.h)
    target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)
  endif()
  if(NOT GLGATE_nlohmann_INCLUDE)
    glgate_find_optional(nlohmann_json::nlohmann_json nlohmann_json 3.10)
  endif()
  if(NOT TARGET nlohmann_json::nlohmann_json)
    glgate_borrow_headers(nlohmann_json::nlohmann_json nlohmann json.hpp)
  endif()
else()
  glgate_find(fmt::fmt fmt 9)
  glgate_find(nlohmann_json::nlohmann_json nlohmann_json 3.10)
endif()

if(GLGATE_BENCHMARK_SOURCE AND NOT TARGET benchmark::benchmark)
  glgate_add_benchmark_source()
elseif(GLGATE_PROBE_ONLY)
  glgate_find_optional(benchmark::benchmark benchmark)
endif()

if(NOT GLGATE_PROBE_ONLY)
  glgate_find(CLI11::CLI11 CLI11)
  glgate_find(GTest::gtest GTest 1.12 CONFIG)
  glgate_find(benchmark::benchmark benchmark)
  glgate_find(pugixml::pugixml pugixml)
  glgate_find(yaml-cpp yaml-cpp)
  if(NOT TARGET yaml-cpp::yaml-cpp)  # before 0.8
    add_library(yaml-cpp::yaml-cpp INTERFACE IMPORTED)
    target_link_libraries(yaml-cpp::yaml-cpp INTERFACE yaml-cpp)
  endif()
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(re2 REQUIRED IMPORTED_TARGET re2)
endif()

# The first Python on PATH is often a virtual environment that cannot import the system's packages.
if(NOT GLGATE_PYTHON)
  foreach(candidate python3 /usr/bin/python3 python)
    execute_process(COMMAND ${candidate} -c "import sys, glad.specification; print(sys.executable)"
      RESULT_VARIABLE failed OUTPUT_VARIABLE python OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    if(NOT failed)
      set(GLGATE_PYTHON ${python} CACHE FILEPATH "A Python that has glad 2")
      break()
    endif()
  endforeach()
  if(NOT GLGATE_PYTHON)
    message(FATAL_ERROR "No Python with glad 2 found: install python3-glad, or `pip install glad2`.")
  endif()
endif()
