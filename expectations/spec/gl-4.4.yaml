# OpenGL 4.4: what changes from 4.3.
format: 1
name: gl_4_4
extends: spec/gl-4.3
version: 4.4
glsl: 4.40

limits:
  # Down from 96.
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 80, override: true, source: "OpenGL 4.4, table 23.63"}
  GL_MAX_VERTEX_ATTRIB_STRIDE: {min: 2048, source: "OpenGL 4.4, table 23.55"}
  # 4.6 still prints 18, yet its section 8.5 accepts an empty list.
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: {min: 18, advisory: true, source: "OpenGL 4.4, table 23.55"}

formats:
  GL_STENCIL_INDEX8: {abilities: [sample], source: "OpenGL 4.4, table 8.13"}
