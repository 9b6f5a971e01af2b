# OpenGL 4.2: what changes from 4.1.
format: 1
name: gl_4_2
extends: spec/gl-4.1
version: 4.2
glsl: 4.20

limits:
  GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS: {min: 1, source: "OpenGL 4.2, table 6.55"}
  GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE: {min: 32, source: "OpenGL 4.2, table 6.55"}
  GL_MAX_COMBINED_ATOMIC_COUNTERS: {min: 8, source: "OpenGL 4.2, table 6.55"}
  GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS: {min: 1, source: "OpenGL 4.2, table 6.55"}
  GL_MAX_COMBINED_IMAGE_UNIFORMS: {min: 8, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES: {min: 8, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_FRAGMENT_ATOMIC_COUNTERS: {min: 8, source: "OpenGL 4.2, table 6.54"}
  GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS: {min: 1, source: "OpenGL 4.2, table 6.54"}
  GL_MAX_FRAGMENT_IMAGE_UNIFORMS: {min: 8, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_GEOMETRY_ATOMIC_COUNTERS: {min: 0, source: "OpenGL 4.2, table 6.53"}
  GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL 4.2, table 6.53"}
  GL_MAX_GEOMETRY_IMAGE_UNIFORMS: {min: 0, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_IMAGE_SAMPLES: {min: 0, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_IMAGE_UNITS: {min: 8, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS: {min: 0, source: "OpenGL 4.2, table 6.52"}
  GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL 4.2, table 6.52"}
  GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS: {min: 0, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS: {min: 0, source: "OpenGL 4.2, table 6.52"}
  GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL 4.2, table 6.52"}
  GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS: {min: 0, source: "OpenGL 4.2, table 6.56"}
  GL_MAX_VERTEX_ATOMIC_COUNTERS: {min: 0, source: "OpenGL 4.2, table 6.51"}
  GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL 4.2, table 6.51"}
  GL_MAX_VERTEX_IMAGE_UNIFORMS: {min: 0, source: "OpenGL 4.2, table 6.56"}
  # A promise by the driver, so more is better, unlike the offset alignments.
  GL_MIN_MAP_BUFFER_ALIGNMENT: {min: 64, source: "OpenGL 4.2, table 6.49"}
  # Down from 4.
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: {min: 0, override: true, source: "OpenGL 4.2, table 6.49"}
  GL_QUERY_COUNTER_BITS_SAMPLES_PASSED: {min: 32, or_zero: true, source: OpenGL 4.2}

formats:
  GL_RGB565 GL_RGBA4 GL_RGB5_A1: {abilities: [sample, filter, render, blend], samples: GL_MAX_SAMPLES, source: "OpenGL 4.2, sections 3.9.3 and 4.4.2"}
  GL_COMPRESSED_*_BPTC_*: {abilities: [sample, filter], source: "OpenGL 4.2, table 3.14"}
  GL_R8 GL_RG8 GL_RGBA8 GL_R16 GL_RG16 GL_RGBA16 GL_RGB10_A2 GL_R16F GL_RG16F GL_RGBA16F GL_R32F GL_RG32F GL_RGBA32F GL_R11F_G11F_B10F:
    {abilities: [store], source: "OpenGL 4.2, table 3.21"}
  GL_R8_SNORM GL_RG8_SNORM GL_RGBA8_SNORM GL_R16_SNORM GL_RG16_SNORM GL_RGBA16_SNORM: {abilities: [store], source: "OpenGL 4.2, table 3.21"}
  GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I GL_RGB10_A2UI: {abilities: [store], source: "OpenGL 4.2, table 3.21"}
