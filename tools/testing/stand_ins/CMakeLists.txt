# Libraries that imitate hardware and systems which the test machine lacks. Mesa does the drawing.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

# glgate_stand_in(<name> MODULE|SHARED <source>...)
function(glgate_stand_in name)
  add_library(${name} ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tools/testing)
  target_compile_options(${name} PRIVATE -O0)
  glgate_set_warnings(${name})
endfunction()

# The CGL stand-in gets its GL functions from the GL library that it links to. Its soname is the
# path of Apple's framework, so once it is preloaded, dlopen of that path finds it.
find_library(GLGATE_GL_LIBRARY NAMES libOpenGL.so.0 libGL.so.1)
if(GLGATE_GL_LIBRARY)
  glgate_stand_in(cgl_stand_in MODULE cgl_contexts.cpp cgl_formats.cpp cgl_renderers.cpp)
  target_link_libraries(cgl_stand_in PRIVATE glgate_platform
    -Wl,--no-as-needed ${GLGATE_GL_LIBRARY}
    -Wl,-soname,/System/Library/Frameworks/OpenGL.framework/OpenGL)
endif()

find_path(GLGATE_GLVND_INCLUDE glvnd/libeglabi.h)
if(GLGATE_GLVND_INCLUDE)
  glgate_stand_in(egl_devices MODULE egl_devices.cpp)
  target_compile_definitions(egl_devices PRIVATE EGL_NO_X11)
  target_link_libraries(egl_devices PRIVATE glgate_model glgate_os)
  file(GENERATE OUTPUT ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/egl_devices.json CONTENT
    "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:egl_devices>\"}}\n")
  add_dependencies(library_test egl_devices)

  # The tests link to these under the names that a driver's libraries have.
  glgate_stand_in(board_egl SHARED board_egl.cpp board_gbm.cpp)
  target_compile_definitions(board_egl PRIVATE EGL_NO_X11)
  target_link_libraries(board_egl PRIVATE glgate_model glgate_os)
  glgate_stand_in(board_gles MODULE board_gles.cpp)
  target_link_libraries(board_gles PRIVATE board_egl)
  glgate_stand_in(render_nodes MODULE render_nodes.cpp)
  target_link_libraries(render_nodes PRIVATE ${CMAKE_DL_LIBS})
endif()
