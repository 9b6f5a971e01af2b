# OpenGL 1.3: what changes from 1.2.
format: 1
name: gl_1_3
extends: spec/gl-1.2
version: 1.3

limits:
  GL_MAX_CUBE_MAP_TEXTURE_SIZE: {min: 16, source: "OpenGL 1.3, table 6.27"}
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: {min: 0, source: "OpenGL 1.3, table 6.29"}
  GL_SAMPLES: {min: 0, source: "OpenGL 1.3, table 6.29"}
  GL_SAMPLE_BUFFERS: {min: 0, source: "OpenGL 1.3, table 6.29"}

when:
  # Core profiles lack these, and so does 3.1 without GL_ARB_compatibility.
  - if: {all: [gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      # Fixed-function units. One table, in 3.1 compatibility, prints 16 where its own text says 2.
      GL_MAX_TEXTURE_UNITS: {min: 2, source: "OpenGL 1.3, table 6.29"}
