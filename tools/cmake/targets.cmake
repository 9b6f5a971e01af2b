# How glgate's own libraries, programs and tests are built.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# The build tree is laid out like an installed one, so programs find their files the same way in
# both. The empty generator expressions stop multi-config generators from adding a subfolder.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin$<0:>)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib$<0:>)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/glgate)
foreach(folder expectations snapshots)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/glgate/${folder}
    COPY_ON_ERROR SYMBOLIC)
endforeach()
set(GLGATE_GENERATED ${PROJECT_BINARY_DIR}/generated)
# Each test program and module writes a JUnit file here, from which ci/test lists the skipped tests.
set(GLGATE_TEST_REPORTS ${PROJECT_BINARY_DIR}/test-reports)

find_program(GLGATE_CCACHE ccache)
if(GLGATE_CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_C_COMPILER_LAUNCHER ${GLGATE_CCACHE})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${GLGATE_CCACHE})
endif()

if(GLGATE_SANITIZE)
  add_compile_options(-fsanitize=${GLGATE_SANITIZE} -fno-sanitize-recover=all -g1)
  add_compile_definitions(GLGATE_SANITIZED)
  add_link_options(-fsanitize=${GLGATE_SANITIZE})
endif()

function(glgate_set_warnings target)
  if(MSVC)  # also clang-cl, which takes the same flags
    # C4062 is a switch that misses an enum value. C4244, C4267 and C4305 are the implicit narrowing
    # conversions, which -Wall and -Wextra allow too. The sources are UTF-8.
    target_compile_options(${target} PRIVATE
      /W3 /we4062 /wd4244 /wd4267 /wd4305 /utf-8 /bigobj $<$<BOOL:${GLGATE_WERROR}>:/WX>)
    target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
    return()
  elseif(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
    return()
  endif()
  # Designated initializers leave members out on purpose, so that warning is off.
  # A switch that misses an enum value is always an error, so that the compiler points to every
  # place that must handle a new value.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wshadow -Wno-missing-field-initializers -Werror=switch
    $<$<BOOL:${GLGATE_WERROR}>:-Werror>)
  # GCC 12 gives false positives for both warnings in inlined std::string code.
  target_compile_options(${target} PRIVATE
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>)
endfunction()

# glgate_library(<name> SOURCES ... [USES <target>...] [TESTS ...] [TESTS_USE <target>...])
# makes glgate_<name> and, from TESTS, the program <name>_test.
function(glgate_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES;TESTS;TESTS_USE")
  add_library(glgate_${name} STATIC ${arg_SOURCES})
  target_link_libraries(glgate_${name} PUBLIC ${arg_USES})
  glgate_set_warnings(glgate_${name})
  if(arg_TESTS AND GLGATE_BUILD_TESTS)
    glgate_unit_test(${name}_test SOURCES ${arg_TESTS} USES glgate_${name} ${arg_TESTS_USE})
  endif()
endfunction()

# glgate_program(<name> SOURCES ... USES <target>...)
function(glgate_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_USES})
  glgate_set_warnings(${name})
endfunction()

# Tests run in the source folder, so that they name files as the docs do.
function(glgate_unit_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  glgate_program(${name} SOURCES ${arg_SOURCES} USES ${arg_USES} GTest::gmock_main)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test)
  # Optimising GoogleTest's macros takes far longer than running them.
  target_compile_options(${name} PRIVATE $<IF:$<BOOL:${MSVC}>,/Od,-O0>)
  add_dependencies(unit_tests ${name})
  add_test(NAME ${name} COMMAND ${name} --gtest_output=xml:${GLGATE_TEST_REPORTS}/${name}.xml
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 300)
endfunction()

# glgate_portable_test(<library> SOURCES ... USES <target>...) makes <library>_portable_test. It
# compiles the sources again with GLGATE_PORTABLE_CODE, which selects the code for compilers and
# systems that lack a feature which this one has.
function(glgate_portable_test library)
  if(GLGATE_BUILD_TESTS)
    glgate_unit_test(${library}_portable_test ${ARGN})
    target_compile_definitions(${library}_portable_test PRIVATE GLGATE_PORTABLE_CODE)
    target_include_directories(${library}_portable_test PRIVATE ${PROJECT_SOURCE_DIR}/harness)
    add_dependencies(${library}_portable_test glgate_${library})  # for its generated files
  endif()
endfunction()

if(GLGATE_BUILD_TESTS)
  add_custom_target(unit_tests)
endif()
