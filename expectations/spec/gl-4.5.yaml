# OpenGL 4.5: what changes from 4.4.
format: 1
name: gl_4_5
extends: spec/gl-4.4
version: 4.5
glsl: 4.50

limits:
  GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES: {min: 8, source: "OpenGL 4.5, table 23.53"}
  GL_MAX_COMPUTE_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL 4.5, table 23.62"}
  GL_MAX_CULL_DISTANCES: {min: 8, source: "OpenGL 4.5, table 23.53"}
  GL_MAX_GEOMETRY_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL 4.5, table 23.60"}
  GL_MAX_SHADER_STORAGE_BLOCK_SIZE: {min: 134217728, source: "OpenGL 4.5, table 23.64"}
  GL_SHADER_COMPILER: {min: 1, source: OpenGL 4.5}
  GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: "OpenGL 4.5, table 23.55"}
  GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: "OpenGL 4.5, table 23.63"}
