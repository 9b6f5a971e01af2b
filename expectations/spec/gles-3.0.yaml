# OpenGL ES 3.0: what changes from 2.0.
format: 1
name: gles_3_0
extends: spec/gles-2.0
version: 3.0
glsl: 3.00

limits:
  # highp is now required in both stages, and its floats are exactly IEEE 754 single precision.
  GL_FRAGMENT_SHADER_HIGH_FLOAT: {min: [127, 127, 23], max: [127, 127, 23], source: GLSL ES 3.00}
  GL_FRAGMENT_SHADER_HIGH_INT: {min: [31, 30, 0], source: GLSL ES 3.00}
  GL_FRAGMENT_SHADER_LOW_INT: {min: [8, 7, 0], source: GLSL ES 3.00}
  GL_FRAGMENT_SHADER_MEDIUM_INT: {min: [15, 14, 0], source: GLSL ES 3.00}
  GL_MAX_3D_TEXTURE_SIZE: {min: 256, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_ARRAY_TEXTURE_LAYERS: {min: 256, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_COLOR_ATTACHMENTS: {min: 4, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS: {min: GL_MAX_FRAGMENT_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 32, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 24, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS: {min: GL_MAX_VERTEX_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_VERTEX_UNIFORM_COMPONENTS, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_CUBE_MAP_TEXTURE_SIZE: {min: 2048, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_DRAW_BUFFERS: {min: 4, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_ELEMENT_INDEX: {min: 16777215, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_FRAGMENT_INPUT_COMPONENTS: {min: 60, source: "OpenGL ES 3.0, table 6.32"}
  GL_MAX_FRAGMENT_UNIFORM_BLOCKS: {min: 12, source: "OpenGL ES 3.0, table 6.32"}
  GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 896, source: "OpenGL ES 3.0, table 6.32"}
  GL_MAX_FRAGMENT_UNIFORM_VECTORS: {min: 224, source: "OpenGL ES 3.0, table 6.32"}
  GL_MAX_PROGRAM_TEXEL_OFFSET: {min: 7, source: "OpenGL ES 3.0, table 6.32"}
  GL_MAX_RENDERBUFFER_SIZE: {min: 2048, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_SAMPLES: {min: 4, source: "OpenGL ES 3.0, table 6.35"}
  GL_MAX_SERVER_WAIT_TIMEOUT: {min: 0, source: "OpenGL ES 3.0, table 6.29"}
  GL_MAX_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL ES 3.0, table 6.32"}
  GL_MAX_TEXTURE_LOD_BIAS: {min: 2.0, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_TEXTURE_SIZE: {min: 2048, source: "OpenGL ES 3.0, table 6.28"}
  GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS: {min: 64, source: "OpenGL ES 3.0, table 6.34"}
  GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS: {min: 4, source: "OpenGL ES 3.0, table 6.34"}
  GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS: {min: 4, source: "OpenGL ES 3.0, table 6.34"}
  GL_MAX_UNIFORM_BLOCK_SIZE: {min: 16384, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 24, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_VARYING_COMPONENTS: {min: 60, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_VARYING_VECTORS: {min: 15, source: "OpenGL ES 3.0, table 6.33"}
  GL_MAX_VERTEX_ATTRIBS: {min: 16, source: "OpenGL ES 3.0, table 6.31"}
  GL_MAX_VERTEX_OUTPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.0, table 6.31"}
  GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL ES 3.0, table 6.31"}
  GL_MAX_VERTEX_UNIFORM_BLOCKS: {min: 12, source: "OpenGL ES 3.0, table 6.31"}
  GL_MAX_VERTEX_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL ES 3.0, table 6.31"}
  GL_MAX_VERTEX_UNIFORM_VECTORS: {min: 256, source: "OpenGL ES 3.0, table 6.31"}
  # The viewport must cover the largest renderbuffer.
  GL_MAX_VIEWPORT_DIMS: {min: [GL_MAX_RENDERBUFFER_SIZE, GL_MAX_RENDERBUFFER_SIZE], source: "OpenGL ES 3.0, table 6.28"}
  GL_MIN_PROGRAM_TEXEL_OFFSET: {max: -8, source: "OpenGL ES 3.0, table 6.32"}
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: {min: 10, source: "OpenGL ES 3.0, table 6.29"}
  GL_NUM_PROGRAM_BINARY_FORMATS: {min: 0, source: "OpenGL ES 3.0, table 6.29"}
  GL_SHADER_COMPILER: {min: 1, source: OpenGL ES 3.0}
  GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: "OpenGL ES 3.0, table 6.33"}
  GL_VERTEX_SHADER_HIGH_FLOAT: {min: [127, 127, 23], max: [127, 127, 23], source: GLSL ES 3.00}
  GL_VERTEX_SHADER_HIGH_INT: {min: [31, 30, 0], source: GLSL ES 3.00}
  GL_VERTEX_SHADER_LOW_INT: {min: [8, 7, 0], source: GLSL ES 3.00}
  GL_VERTEX_SHADER_MEDIUM_INT: {min: [15, 14, 0], source: GLSL ES 3.00}
