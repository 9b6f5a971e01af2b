# The six real drivers that need no GPU. ci/with-renderers provides what they need.
renderers:
  # Renderers start in this order, so the slowest come first.
  - name: softpipe
    platform: egl
    env: {GALLIUM_DRIVER: softpipe, LIBGL_ALWAYS_SOFTWARE: "1"}
    expect: ^softpipe

  - name: windows
    platform: wgl
    launcher: [wine]
    probe: ../build/windows/bin/glgate-probe.exe
    env: {GALLIUM_DRIVER: llvmpipe, LIBGL_ALWAYS_SOFTWARE: "1"}
    expect: ^llvmpipe

  - name: virgl
    platform: egl
    env: {GALLIUM_DRIVER: virpipe, LIBGL_ALWAYS_SOFTWARE: "1"}
    expect: ^virgl

  - name: zink
    platform: egl
    env: {GALLIUM_DRIVER: zink, LIBGL_ALWAYS_SOFTWARE: "1"}
    expect: ^zink

  - name: llvmpipe
    platform: egl
    env: {GALLIUM_DRIVER: llvmpipe, LIBGL_ALWAYS_SOFTWARE: "1"}
    expect: ^llvmpipe

  - name: angle
    platform: egl
    library: ../build/angle/libEGL.so
    device: swiftshader
    expect: ^ANGLE.*SwiftShader
