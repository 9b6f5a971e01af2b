# Code that is generated at build time from the Khronos registry that comes with glad.

# glgate_generate(<script> OUTPUTS <file>... [INPUTS <file>...]) runs tools/codegen/<script>.py
# with the inputs and then the outputs as its arguments.
function(glgate_generate script)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "INPUTS;OUTPUTS")
  set(scripts ${PROJECT_SOURCE_DIR}/tools/codegen)
  add_custom_command(OUTPUT ${arg_OUTPUTS}
    COMMAND ${GLGATE_PYTHON} -B ${scripts}/${script}.py ${arg_INPUTS} ${arg_OUTPUTS}
    DEPENDS ${scripts}/${script}.py ${scripts}/registry.py ${arg_INPUTS}
    VERBATIM)
endfunction()

# Extensions whose functions glgate calls. Core functions of every version are always there.
set(glad_extensions
  GL_ARB_imaging
  GL_EXT_draw_buffers
  GL_EXT_framebuffer_blit
  GL_EXT_framebuffer_multisample
  GL_EXT_framebuffer_object
  GL_NV_draw_buffers
  GL_OES_texture_3D)
list(JOIN glad_extensions "," with_commas)
list(JOIN glad_extensions "\",\"" as_strings)

set(glad_dir ${GLGATE_GENERATED}/glad)
add_custom_command(OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
  COMMAND ${GLGATE_PYTHON} -m glad --quiet --reproducible --merge --out-path ${glad_dir}
    --api gl:compatibility=4.6,gles2=3.2 --extensions ${with_commas} c --mx
  VERBATIM)
add_library(glgate_glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(glgate_glad SYSTEM PUBLIC ${glad_dir}/include)
target_compile_definitions(glgate_glad INTERFACE GLGATE_GLAD_EXTENSIONS="${as_strings}")
