# OpenGL 2.1: what changes from 2.0.
format: 1
name: gl_2_1
extends: spec/gl-2.0
version: 2.1
glsl: 1.20

formats:
  GL_SRGB8 GL_SRGB8_ALPHA8: {abilities: [sample, filter], source: "OpenGL 2.1, table 3.16"}
