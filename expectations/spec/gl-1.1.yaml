# OpenGL 1.1: the minimums that every later version builds on.
format: 1
name: gl_1_1
context: gl
version: 1.1

limits:
  GL_LINE_WIDTH_RANGE: {includes: [1, 1], source: "OpenGL 1.1, table 6.20"}
  # Called GL_MAX_CLIP_PLANES until 3.0. Core profiles keep the enum.
  GL_MAX_CLIP_DISTANCES: {min: 6, source: "OpenGL 1.1, table 6.19"}
  GL_MAX_TEXTURE_SIZE: {min: 64, source: "OpenGL 1.1, table 6.19"}
  GL_POINT_SIZE_RANGE: {includes: [1, 1], source: "OpenGL 1.1, table 6.20"}
  GL_SUBPIXEL_BITS: {min: 4, source: "OpenGL 1.1, table 6.19"}

formats:
  GL_RGB GL_RGBA: {abilities: [sample, filter], source: "OpenGL 1.1, table 3.7"}
  # Every sized name must be accepted, but the driver may store other sizes than it names.
  GL_R3_G3_B2 GL_RGB4 GL_RGB5 GL_RGB8 GL_RGB10 GL_RGB12 GL_RGB16: {abilities: [sample, filter], source: "OpenGL 1.1, table 3.8"}
  GL_RGBA2 GL_RGBA4 GL_RGB5_A1 GL_RGBA8 GL_RGB10_A2 GL_RGBA12 GL_RGBA16: {abilities: [sample, filter], source: "OpenGL 1.1, table 3.8"}

when:
  # Core profiles lack these, and so does 3.1 without GL_ARB_compatibility.
  - if: {all: [gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      GL_AUX_BUFFERS: {min: 0, source: "OpenGL 1.1, table 6.20"}
      GL_MAX_ATTRIB_STACK_DEPTH: {min: 16, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_CLIENT_ATTRIB_STACK_DEPTH: {min: 16, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_EVAL_ORDER: {min: 8, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_LIGHTS: {min: 8, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_LIST_NESTING: {min: 64, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_MODELVIEW_STACK_DEPTH: {min: 32, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_NAME_STACK_DEPTH: {min: 64, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_PIXEL_MAP_TABLE: {min: 32, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_PROJECTION_STACK_DEPTH: {min: 2, source: "OpenGL 1.1, table 6.19"}
      GL_MAX_TEXTURE_STACK_DEPTH: {min: 2, source: "OpenGL 1.1, table 6.19"}
