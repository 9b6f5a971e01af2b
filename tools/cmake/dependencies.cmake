# Everything comes from system packages; ci/packages names them.

# Uses a parent project's target for a library if there is one, so that no program links two copies.
macro(glgate_find target)
  if(NOT TARGET ${target})
    find_package(${ARGN} REQUIRED)
  endif()
endmacro()

find_package(Threads REQUIRED)

if(CMAKE_CROSSCOMPILING)
  # The probe's two libraries are header-only, so the host's copies will do. They are symlinked into
  # a separate folder, because adding /usr/include would give the cross compiler the host's C
  # headers.
  set(host_headers ${PROJECT_BINARY_DIR}/host-include)
  file(MAKE_DIRECTORY ${host_headers})
  foreach(header fmt/format.h nlohmann/json.hpp)
    get_filename_component(folder ${header} DIRECTORY)
    find_path(GLGATE_${folder}_INCLUDE ${header} PATHS /usr/include /usr/local/include
      NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    file(CREATE_LINK ${GLGATE_${folder}_INCLUDE}/${folder} ${host_headers}/${folder} SYMBOLIC)
  endforeach()
  foreach(target fmt::fmt nlohmann_json::nlohmann_json)
    add_library(${target} INTERFACE IMPORTED)
    target_include_directories(${target} INTERFACE ${host_headers})
  endforeach()
  target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)
else()
  glgate_find(fmt::fmt fmt 9)
  glgate_find(nlohmann_json::nlohmann_json nlohmann_json 3.10)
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
