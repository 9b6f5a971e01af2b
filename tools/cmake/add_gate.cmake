# glgate_add_gate(<name> [EXPECTATIONS <file or shipped name>...] [OPTIONS <argument>...])
#
# Adds the test <name>, labelled glgate, which runs `glgate check` in the current source folder and
# writes <name>.xml (JUnit) to the current binary folder. Any exit code but 0 fails it.
function(glgate_add_gate name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "EXPECTATIONS;OPTIONS")
  if(DEFINED arg_UNPARSED_ARGUMENTS OR name MATCHES "^(EXPECTATIONS|OPTIONS)$")
    message(FATAL_ERROR "glgate_add_gate takes a name, then EXPECTATIONS or OPTIONS, not: ${ARGV}")
  endif()
  # An unset variable after EXPECTATIONS would otherwise make the gate check the defaults, and pass.
  if("EXPECTATIONS" IN_LIST ARGN AND "${arg_EXPECTATIONS}" STREQUAL "")
    message(FATAL_ERROR "glgate_add_gate(${name}): EXPECTATIONS names none; is a variable not set?")
  endif()

  add_test(NAME ${name}
    COMMAND glgate::cli check "--gtest_output=xml:${CMAKE_CURRENT_BINARY_DIR}/${name}.xml"
      ${arg_EXPECTATIONS} ${arg_OPTIONS}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS glgate)

  # The program must be built even where glgate was added with EXCLUDE_FROM_ALL.
  get_target_property(imported glgate::cli IMPORTED)
  if(NOT imported AND NOT TARGET glgate_gates)
    add_custom_target(glgate_gates ALL)
    add_dependencies(glgate_gates glgate::cli)
  endif()
endfunction()
