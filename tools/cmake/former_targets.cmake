# The names that some targets had in release 0.1. Building one builds the targets that replaced it.
function(glgate_former_target former)
  if(TARGET ${ARGV1})
    add_custom_target(${former})
    add_dependencies(${former} ${ARGN})
  endif()
endfunction()

glgate_former_target(glgate_formats glgate_io)
glgate_former_target(glgate_live glgate_remote)
glgate_former_target(glgate_runner glgate_gate)
glgate_former_target(formats_test io_test)
glgate_former_target(runner_test gate_test)
