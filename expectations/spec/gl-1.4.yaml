# OpenGL 1.4: what changes from 1.3.
format: 1
name: gl_1_4
extends: spec/gl-1.3
version: 1.4

limits:
  GL_MAX_TEXTURE_LOD_BIAS: {min: 2.0, source: "OpenGL 1.4, table 6.27"}
