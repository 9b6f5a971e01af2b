# OpenGL 1.2: what changes from 1.1.
format: 1
name: gl_1_2
extends: spec/gl-1.1
version: 1.2

limits:
  GL_ALIASED_LINE_WIDTH_RANGE: {includes: [1, 1], source: "OpenGL 1.2, table 6.25"}
  GL_MAX_3D_TEXTURE_SIZE: {min: 16, source: "OpenGL 1.2, table 6.24"}

when:
  # Core profiles lack these, and so does 3.1 without GL_ARB_compatibility.
  - if: {all: [gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      GL_ALIASED_POINT_SIZE_RANGE: {includes: [1, 1], source: "OpenGL 1.2, table 6.25"}
  - if: {all: [GL_ARB_imaging, gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      GL_MAX_COLOR_MATRIX_STACK_DEPTH: {min: 2, source: "OpenGL 1.2, table 6.24"}
      GL_MAX_CONVOLUTION_HEIGHT: {min: 3, source: "OpenGL 1.2, table 6.25"}
      GL_MAX_CONVOLUTION_WIDTH: {min: 3, source: "OpenGL 1.2, table 6.25"}
