# Only EGL's enums and types are generated; its functions are looked up in egl/egl_library.h.
set(egl_dir ${GLGATE_GENERATED}/glad-egl)
set(egl_extensions
  EGL_EXT_device_base
  EGL_EXT_device_drm
  EGL_EXT_device_drm_render_node
  EGL_EXT_platform_base
  EGL_EXT_platform_device
  EGL_EXT_platform_wayland
  EGL_EXT_platform_x11
  EGL_KHR_platform_gbm
  EGL_MESA_platform_surfaceless)
list(JOIN egl_extensions "," egl_extensions)
add_custom_command(OUTPUT ${egl_dir}/include/glad/egl.h
  COMMAND ${GLGATE_PYTHON} -m glad --quiet --reproducible --out-path ${egl_dir}
    --api egl=1.5 --extensions ${egl_extensions} c
  VERBATIM)

glgate_library(platform
  SOURCES
    ${egl_dir}/include/glad/egl.h
    cgl/cgl.cpp
    cgl/cgl_context.cpp
    cgl/cgl_formats.cpp
    cgl/cgl_library.cpp
    common.cpp
    create_context_arb.cpp
    device_choice.cpp
    driver_variables.cpp
    egl/client_library.cpp
    egl/egl.cpp
    egl/egl_context.cpp
    egl/egl_device.cpp
    egl/egl_library.cpp
    egl/native_gbm.cpp
    egl/native_wayland.cpp
    egl/native_x11.cpp
    glfw.cpp
    glx/glx.cpp
    glx/glx_context.cpp
    highest_context.cpp
    osmesa.cpp
    own_framebuffer.cpp
    platforms.cpp
    system_library.cpp
    x11/x11_display.cpp
  USES glgate_model glgate_os glgate_glad
  TESTS device_choice_test.cpp driver_variables_test.cpp own_framebuffer_test.cpp platform_test.cpp)
if(WIN32)
  target_sources(glgate_platform PRIVATE wgl/wgl.cpp wgl/wgl_context.cpp wgl/wgl_formats.cpp)
  target_link_libraries(glgate_platform PRIVATE gdi32 user32)
else()
  target_sources(glgate_platform PRIVATE wgl/wgl_elsewhere.cpp)
endif()
target_include_directories(glgate_platform SYSTEM PRIVATE ${egl_dir}/include)
target_compile_definitions(glgate_platform PRIVATE EGL_NO_PLATFORM_SPECIFIC_TYPES EGL_NO_X11)
