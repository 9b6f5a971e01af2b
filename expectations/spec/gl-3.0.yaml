# OpenGL 3.0: what changes from 2.1.
format: 1
name: gl_3_0
extends: spec/gl-2.1
version: 3.0
glsl: 1.30

limits:
  GL_MAX_3D_TEXTURE_SIZE: {min: 256, source: "OpenGL 3.0, table 6.46"}
  GL_MAX_ARRAY_TEXTURE_LAYERS: {min: 256, source: "OpenGL 3.0, table 6.46"}
  GL_MAX_COLOR_ATTACHMENTS: {min: 8, source: "OpenGL 3.0, table 6.51"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 3.0, table 6.50"}
  GL_MAX_CUBE_MAP_TEXTURE_SIZE: {min: 1024, source: "OpenGL 3.0, table 6.46"}
  GL_MAX_DRAW_BUFFERS: {min: 8, source: "OpenGL 3.0, table 6.51"}
  GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL 3.0, table 6.50"}
  GL_MAX_PROGRAM_TEXEL_OFFSET: {min: 7, source: "OpenGL 3.0, table 6.50"}
  GL_MAX_RENDERBUFFER_SIZE: {min: 1024, source: "OpenGL 3.0, table 6.46"}
  GL_MAX_SAMPLES: {min: 4, source: "OpenGL 3.0, table 6.51"}
  GL_MAX_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 3.0, table 6.50"}
  GL_MAX_TEXTURE_SIZE: {min: 1024, source: "OpenGL 3.0, table 6.46"}
  GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS: {min: 64, source: "OpenGL 3.0, table 6.44"}
  GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS: {min: 4, source: "OpenGL 3.0, table 6.44"}
  GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS: {min: 4, source: "OpenGL 3.0, table 6.44"}
  GL_MAX_VARYING_COMPONENTS: {min: 64, source: "OpenGL 3.0, table 6.50"}
  GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 3.0, table 6.50"}
  GL_MAX_VERTEX_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL 3.0, table 6.50"}
  # The viewport must cover the largest renderbuffer.
  GL_MAX_VIEWPORT_DIMS: {min: [GL_MAX_RENDERBUFFER_SIZE, GL_MAX_RENDERBUFFER_SIZE], source: "OpenGL 3.0, table 6.47"}
  GL_MIN_PROGRAM_TEXEL_OFFSET: {max: -8, source: "OpenGL 3.0, table 6.50"}
  GL_QUERY_COUNTER_BITS_PRIMITIVES_GENERATED: {min: 32, or_zero: true, source: OpenGL 3.0}
  GL_QUERY_COUNTER_BITS_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN: {min: 32, or_zero: true, source: OpenGL 3.0}

formats:
  GL_R8 GL_RG8 GL_RGBA8 GL_R16 GL_RG16 GL_RGBA16 GL_RGB10_A2 GL_SRGB8_ALPHA8:
    {abilities: [sample, filter, render, blend], samples: GL_MAX_SAMPLES, source: "OpenGL 3.0, sections 3.9.1 and 4.4.2"}
  GL_R16F GL_RG16F GL_RGBA16F GL_R32F GL_RG32F GL_RGBA32F GL_R11F_G11F_B10F:
    {abilities: [sample, filter, render, blend], samples: GL_MAX_SAMPLES, source: "OpenGL 3.0, sections 3.9.1 and 4.4.2"}
  GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I: {abilities: [sample, render], source: "OpenGL 3.0, sections 3.9.1 and 4.4.2"}
  GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24 GL_DEPTH_COMPONENT32F GL_DEPTH24_STENCIL8 GL_DEPTH32F_STENCIL8:
    {abilities: [sample, filter, render], samples: GL_MAX_SAMPLES, source: "OpenGL 3.0, sections 3.9.1 and 4.4.2"}
  GL_RGB16F GL_RGB32F GL_RGB9_E5 GL_COMPRESSED_*_RGTC*: {abilities: [sample, filter], source: "OpenGL 3.0, section 3.9.1"}
  GL_RGB8*I GL_RGB16*I GL_RGB32*I: {abilities: [sample], source: "OpenGL 3.0, section 3.9.1"}

when:
  # Core profiles lack these, and so does 3.1 without GL_ARB_compatibility.
  - if: {all: [gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      GL_MAX_TEXTURE_COORDS: {min: 8, source: "OpenGL 3.0, table 6.50"}
  # OpenGL 3.0 makes no exception for integer formats, but every later version does.
  - if: {not: gl 3.1}
    formats:
      GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I: {samples: GL_MAX_SAMPLES, advisory: true, source: "OpenGL 3.0, section 4.4.2"}
