# OpenGL ES 3.1: what changes from 3.0.
format: 1
name: gles_3_1
extends: spec/gles-3.0
version: 3.1
glsl: 3.10

limits:
  GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS: {min: 1, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE: {min: 32, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_COLOR_TEXTURE_SAMPLES: {min: 1, source: "OpenGL ES 3.1, table 20.40"}
  GL_MAX_COMBINED_ATOMIC_COUNTERS: {min: 8, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS: {min: 1, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS: {min: GL_MAX_COMPUTE_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_COMPUTE_UNIFORM_COMPONENTS, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMBINED_IMAGE_UNIFORMS: {min: 4, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES: {min: 4, source: "OpenGL ES 3.1, table 20.46"}
  GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS: {min: 4, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 48, source: "OpenGL ES 3.1, table 20.46"}
  GL_MAX_COMPUTE_ATOMIC_COUNTERS: {min: 8, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS: {min: 1, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_IMAGE_UNIFORMS: {min: 4, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS: {min: 4, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_SHARED_MEMORY_SIZE: {min: 16384, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_UNIFORM_BLOCKS: {min: 12, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_WORK_GROUP_COUNT: {min: [65535, 65535, 65535], source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS: {min: 128, source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_COMPUTE_WORK_GROUP_SIZE: {min: [128, 128, 64], source: "OpenGL ES 3.1, table 20.45"}
  GL_MAX_DEPTH_TEXTURE_SAMPLES: {min: 1, source: "OpenGL ES 3.1, table 20.40"}
  GL_MAX_FRAGMENT_ATOMIC_COUNTERS: {min: 0, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_FRAGMENT_IMAGE_UNIFORMS: {min: 0, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_FRAGMENT_UNIFORM_VECTORS: {min: 256, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_FRAMEBUFFER_HEIGHT: {min: 2048, source: "OpenGL ES 3.1, table 20.40"}
  GL_MAX_FRAMEBUFFER_SAMPLES: {min: 4, source: "OpenGL ES 3.1, table 20.40"}
  GL_MAX_FRAMEBUFFER_WIDTH: {min: 2048, source: "OpenGL ES 3.1, table 20.40"}
  GL_MAX_IMAGE_UNITS: {min: 4, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_INTEGER_SAMPLES: {min: 1, source: "OpenGL ES 3.1, table 20.40"}
  # The table has no figure for the gather offsets; the text ties them to the texel offsets.
  GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET: {min: GL_MAX_PROGRAM_TEXEL_OFFSET, source: "OpenGL ES 3.1, table 20.44"}
  GL_MAX_SAMPLE_MASK_WORDS: {min: 1, source: "OpenGL ES 3.1, table 20.40"}
  GL_MAX_SHADER_STORAGE_BLOCK_SIZE: {min: 134217728, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS: {min: 4, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 36, source: "OpenGL ES 3.1, table 20.46"}
  GL_MAX_UNIFORM_LOCATIONS: {min: 1024, source: "OpenGL ES 3.1, table 20.47"}
  GL_MAX_VERTEX_ATOMIC_COUNTERS: {min: 0, source: "OpenGL ES 3.1, table 20.43"}
  GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL ES 3.1, table 20.43"}
  GL_MAX_VERTEX_ATTRIB_BINDINGS: {min: 16, source: "OpenGL ES 3.1, table 20.41"}
  GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET: {min: 2047, source: "OpenGL ES 3.1, table 20.41"}
  GL_MAX_VERTEX_ATTRIB_STRIDE: {min: 2048, source: "OpenGL ES 3.1, table 20.41"}
  GL_MAX_VERTEX_IMAGE_UNIFORMS: {min: 0, source: "OpenGL ES 3.1, table 20.43"}
  GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL ES 3.1, table 20.43"}
  GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET: {max: GL_MIN_PROGRAM_TEXEL_OFFSET, source: "OpenGL ES 3.1, table 20.44"}
  GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: "OpenGL ES 3.1, table 20.47"}

formats:
  GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I GL_RGB10_A2UI:
    {samples: "min(GL_MAX_INTEGER_SAMPLES, GL_MAX_SAMPLES)", source: "OpenGL ES 3.1, section 9.2.5"}
  GL_RGBA8 GL_RGBA8_SNORM GL_RGBA16F GL_R32F GL_RGBA32F GL_R32*I GL_RGBA*I: {abilities: [store], source: "OpenGL ES 3.1, table 8.27"}
