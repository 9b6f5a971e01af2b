# Code that is generated at build time from the Khronos registry that comes with glad.

# glgate_generate(<script> OUTPUTS <file>... [INPUTS <file>...]) runs tools/codegen/<script>.py
# with the inputs and then the outputs as its arguments.
function(glgate_generate script)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "INPUTS;OUTPUTS")
  set(scripts ${PROJECT_SOURCE_DIR}/tools/codegen)
  add_custom_command(OUTPUT ${arg_OUTPUTS}
    COMMAND ${GLGATE_PYTHON} -B ${scripts}/${script}.py ${arg_INPUTS} ${arg_OUTPUTS}
    DEPENDS ${scripts}/${script}.py ${scripts}/formats.py ${scripts}/registry.py ${scripts}/routes.py
      ${arg_INPUTS}
    VERBATIM)
endfunction()

# GL's types, enums and functions. glad's own loader is not used: it looks up every function at
# once, and parses the driver's version and extensions, which are what glgate is there to check.
set(gl_api_dir ${GLGATE_GENERATED}/gl/gl_api)
set(gl_api_files ${gl_api_dir}/types.h ${gl_api_dir}/functions.inc ${gl_api_dir}/function_names.inc)
glgate_generate(gl_api OUTPUTS ${gl_api_files})
add_library(glgate_glad INTERFACE ${gl_api_files})
target_include_directories(glgate_glad SYSTEM INTERFACE ${GLGATE_GENERATED}/gl)
