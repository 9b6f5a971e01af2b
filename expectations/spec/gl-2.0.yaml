# OpenGL 2.0: what changes from 1.5.
format: 1
name: gl_2_0
extends: spec/gl-1.5
version: 2.0
glsl: 1.10

limits:
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 2, source: "OpenGL 2.0, table 6.35"}
  GL_MAX_DRAW_BUFFERS: {min: 1, source: "OpenGL 2.0, table 6.35"}
  GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 64, source: "OpenGL 2.0, table 6.35"}
  GL_MAX_TEXTURE_IMAGE_UNITS: {min: 2, source: "OpenGL 2.0, table 6.35"}
  # Called GL_MAX_VARYING_FLOATS until 3.0.
  GL_MAX_VARYING_COMPONENTS: {min: 32, source: "OpenGL 2.0, table 6.35"}
  GL_MAX_VERTEX_ATTRIBS: {min: 16, source: "OpenGL 2.0, table 6.35"}
  GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 0, source: "OpenGL 2.0, table 6.35"}
  GL_MAX_VERTEX_UNIFORM_COMPONENTS: {min: 512, source: "OpenGL 2.0, table 6.35"}

when:
  # Core profiles lack these, and so does 3.1 without GL_ARB_compatibility.
  - if: {all: [gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      GL_MAX_TEXTURE_COORDS: {min: 2, source: "OpenGL 2.0, table 6.35"}
