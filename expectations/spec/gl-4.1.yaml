# OpenGL 4.1: what changes from 4.0.
format: 1
name: gl_4_1
extends: spec/gl-4.0
version: 4.1
glsl: 4.10

limits:
  GL_MAX_3D_TEXTURE_SIZE: {min: 2048, source: "OpenGL 4.1, table 6.42"}
  GL_MAX_ARRAY_TEXTURE_LAYERS: {min: 2048, source: "OpenGL 4.1, table 6.42"}
  GL_MAX_CUBE_MAP_TEXTURE_SIZE: {min: 16384, source: "OpenGL 4.1, table 6.42"}
  GL_MAX_FRAGMENT_UNIFORM_VECTORS: {min: 256, source: "OpenGL 4.1, table 6.49"}
  GL_MAX_RECTANGLE_TEXTURE_SIZE: {min: 16384, source: "OpenGL 4.1, table 6.44"}
  GL_MAX_RENDERBUFFER_SIZE: {min: 16384, source: "OpenGL 4.1, table 6.42"}
  GL_MAX_TEXTURE_SIZE: {min: 16384, source: "OpenGL 4.1, table 6.42"}
  GL_MAX_VARYING_VECTORS: {min: 15, source: "OpenGL 4.1, table 6.50"}
  GL_MAX_VERTEX_UNIFORM_VECTORS: {min: 256, source: "OpenGL 4.1, table 6.46"}
  GL_MAX_VIEWPORTS: {min: 16, source: "OpenGL 4.1, table 6.43"}
  GL_NUM_PROGRAM_BINARY_FORMATS: {min: 0, source: "OpenGL 4.1, table 6.44"}
  GL_NUM_SHADER_BINARY_FORMATS: {min: 0, source: "OpenGL 4.1, table 6.44"}
  GL_VIEWPORT_BOUNDS_RANGE: {includes: [-32768, 32767], source: "OpenGL 4.1, table 6.43"}
  GL_VIEWPORT_SUBPIXEL_BITS: {min: 0, source: "OpenGL 4.1, table 6.43"}
