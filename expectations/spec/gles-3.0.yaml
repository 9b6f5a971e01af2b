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

formats:
  GL_R8 GL_RG8 GL_RGB8 GL_RGBA8 GL_RGB565 GL_RGBA4 GL_RGB5_A1 GL_RGB10_A2 GL_SRGB8_ALPHA8:
    {abilities: [sample, filter, render, blend], samples: GL_MAX_SAMPLES, source: "OpenGL ES 3.0, table 3.13 and section 4.4.2.2"}
  GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I GL_RGB10_A2UI:
    {abilities: [sample, render], source: "OpenGL ES 3.0, table 3.13 and section 4.4.2.2"}
  GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24 GL_DEPTH_COMPONENT32F GL_DEPTH24_STENCIL8 GL_DEPTH32F_STENCIL8:
    {abilities: [sample, render], samples: GL_MAX_SAMPLES, source: "OpenGL ES 3.0, sections 3.8.3.1 and 4.4.2.2"}
  GL_STENCIL_INDEX8: {abilities: [render], samples: GL_MAX_SAMPLES, source: "OpenGL ES 3.0, section 4.4.2.2"}
  GL_R*8_SNORM GL_SRGB8 GL_R*16F GL_R11F_G11F_B10F GL_RGB9_E5: {abilities: [sample, filter], source: "OpenGL ES 3.0, table 3.13"}
  GL_R*32F GL_RGB8*I GL_RGB16*I GL_RGB32*I: {abilities: [sample], source: "OpenGL ES 3.0, table 3.13"}
  GL_COMPRESSED_*_ETC2 GL_COMPRESSED_*_EAC: {abilities: [sample, filter], source: "OpenGL ES 3.0, table 3.19"}
  # Each of these counts as a sized format that must be renderable.
  GL_RGBA GL_RGB GL_RGBA_UNSIGNED_SHORT_* GL_RGB_UNSIGNED_SHORT_5_6_5:
    {abilities: [render, blend], source: "OpenGL ES 3.0, table 3.12 and section 4.4.4"}
