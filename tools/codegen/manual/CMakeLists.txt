glgate_program(glgate_manual
  SOURCES completion.cpp main.cpp man_page.cpp
  USES glgate_commands)
target_include_directories(glgate_manual PRIVATE ${PROJECT_SOURCE_DIR}/tools ${PROJECT_SOURCE_DIR}/tools/codegen)
target_compile_options(glgate_manual PRIVATE -O0)
set_target_properties(glgate_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB_RECURSE shipped CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/expectations
  ${PROJECT_SOURCE_DIR}/expectations/*.yaml)
list(TRANSFORM shipped REPLACE "\\.yaml$" "")

set(page ${CMAKE_CURRENT_BINARY_DIR}/glgate.1)
set(script ${CMAKE_CURRENT_BINARY_DIR}/glgate.bash)
add_custom_command(OUTPUT ${page} ${script}
  COMMAND glgate_manual ${page} ${script} ${shipped}
  DEPENDS glgate_manual
  VERBATIM)
add_custom_target(glgate_manual_files ALL DEPENDS ${page} ${script})

install(FILES ${page} DESTINATION share/man/man1)
install(FILES ${script} DESTINATION share/bash-completion/completions RENAME glgate)
