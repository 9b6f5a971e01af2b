# Libraries that pose as hardware which the test machine lacks. Mesa draws for all of them.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

function(glgate_stand_in name)
  add_library(${name} MODULE ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tools/testing)
  target_compile_options(${name} PRIVATE -O0)
  glgate_set_warnings(${name})
endfunction()

# Its GL functions are those of the library that it is linked to. With the framework's path as its
# soname it can be preloaded, and is then found where the real one would be.
find_library(GLGATE_GL_LIBRARY NAMES libOpenGL.so.0 libGL.so.1)
if(GLGATE_GL_LIBRARY)
  glgate_stand_in(cgl_stand_in cgl_contexts.cpp cgl_formats.cpp cgl_renderers.cpp)
  target_link_libraries(cgl_stand_in PRIVATE glgate_platform
    -Wl,--no-as-needed ${GLGATE_GL_LIBRARY}
    -Wl,-soname,/System/Library/Frameworks/OpenGL.framework/OpenGL)
endif()

find_path(GLGATE_GLVND_INCLUDE glvnd/libeglabi.h)
if(GLGATE_GLVND_INCLUDE)
  glgate_stand_in(egl_devices egl_devices.cpp)
  target_compile_definitions(egl_devices PRIVATE EGL_NO_X11)
  target_link_libraries(egl_devices PRIVATE glgate_model glgate_os)
  file(GENERATE OUTPUT ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/egl_devices.json CONTENT
    "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:egl_devices>\"}}\n")
endif()
