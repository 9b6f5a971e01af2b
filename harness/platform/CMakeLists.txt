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
  EGL_MESA_platform_surfaceless)
list(JOIN egl_extensions "," egl_extensions)
add_custom_command(OUTPUT ${egl_dir}/include/glad/egl.h
  COMMAND ${GLGATE_PYTHON} -m glad --quiet --reproducible --out-path ${egl_dir}
    --api egl=1.5 --extensions ${egl_extensions} c
  VERBATIM)

glgate_library(platform
  SOURCES
    ${egl_dir}/include/glad/egl.h
    common.cpp
    egl/egl.cpp
    egl/egl_context.cpp
    egl/egl_device.cpp
    egl/egl_library.cpp
    highest_context.cpp
    platforms.cpp
    system_library.cpp
  USES glgate_model glgate_os)
target_include_directories(glgate_platform SYSTEM PRIVATE ${egl_dir}/include)
target_compile_definitions(glgate_platform PRIVATE EGL_NO_PLATFORM_SPECIFIC_TYPES EGL_NO_X11)
