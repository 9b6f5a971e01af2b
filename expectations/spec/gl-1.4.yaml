# OpenGL 1.4: what changes from 1.3.
format: 1
name: gl_1_4
extends: spec/gl-1.3
version: 1.4

limits:
  GL_MAX_TEXTURE_LOD_BIAS: {min: 2.0, source: "OpenGL 1.4, table 6.27"}

formats:
  GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24: {abilities: [sample, filter], source: "OpenGL 1.4, table 3.16"}

when:
  # The lists of required formats, which begin with 3.0, all leave this one out.
  - if: {not: gl 3.0}
    formats:
      GL_DEPTH_COMPONENT32: {abilities: [sample, filter], source: "OpenGL 1.4, table 3.16"}
