# OpenGL ES 3.2: what changes from 3.1.
format: 1
name: gles_3_2
extends: spec/gles-3.1
version: 3.2
glsl: 3.20

limits:
  GL_FRAGMENT_INTERPOLATION_OFFSET_BITS: {min: 4, source: "OpenGL ES 3.2, table 21.41"}
  GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS: {min: GL_MAX_GEOMETRY_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, source: "OpenGL ES 3.2, table 21.50"}
  GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS: {min: GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS, source: "OpenGL ES 3.2, table 21.50"}
  GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS, source: "OpenGL ES 3.2, table 21.50"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 96, source: "OpenGL ES 3.2, table 21.51"}
  GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 60, source: "OpenGL ES 3.2, table 21.50"}
  GL_MAX_DEBUG_GROUP_STACK_DEPTH: {min: 64, source: "OpenGL ES 3.2, table 21.54"}
  GL_MAX_DEBUG_LOGGED_MESSAGES: {min: 1, source: "OpenGL ES 3.2, table 21.54"}
  GL_MAX_DEBUG_MESSAGE_LENGTH: {min: 1, source: "OpenGL ES 3.2, table 21.54"}
  GL_MAX_FRAGMENT_ATOMIC_COUNTERS: {min: 8, source: "OpenGL ES 3.2, table 21.48"}
  GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS: {min: 1, source: "OpenGL ES 3.2, table 21.48"}
  GL_MAX_FRAGMENT_IMAGE_UNIFORMS: {min: 4, source: "OpenGL ES 3.2, table 21.52"}
  # One step less than 0.5.
  GL_MAX_FRAGMENT_INTERPOLATION_OFFSET: {min: 0.5 - 1 / (2 ^ GL_FRAGMENT_INTERPOLATION_OFFSET_BITS), source: "OpenGL ES 3.2, table 21.41"}
  GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS: {min: 4, source: "OpenGL ES 3.2, table 21.48"}
  GL_MAX_FRAMEBUFFER_LAYERS: {min: 256, source: "OpenGL ES 3.2, table 21.40"}
  GL_MAX_GEOMETRY_ATOMIC_COUNTERS: {min: 0, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_IMAGE_UNIFORMS: {min: 0, source: "OpenGL ES 3.2, table 21.52"}
  GL_MAX_GEOMETRY_INPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_OUTPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_OUTPUT_VERTICES: {min: 256, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_SHADER_INVOCATIONS: {min: 32, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS: {min: 1024, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_UNIFORM_BLOCKS: {min: 12, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_GEOMETRY_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL ES 3.2, table 21.47"}
  GL_MAX_LABEL_LENGTH: {min: 256, source: "OpenGL ES 3.2, table 21.54"}
  GL_MAX_PATCH_VERTICES: {min: 32, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS: {min: 0, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS: {min: 0, source: "OpenGL ES 3.2, table 21.52"}
  GL_MAX_TESS_CONTROL_INPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS: {min: 2048, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS: {min: 12, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS: {min: 0, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS: {min: 0, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS: {min: 0, source: "OpenGL ES 3.2, table 21.52"}
  GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS: {min: 64, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS: {min: 12, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL ES 3.2, table 21.46"}
  GL_MAX_TESS_GEN_LEVEL: {min: 64, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TESS_PATCH_COMPONENTS: {min: 120, source: "OpenGL ES 3.2, table 21.45"}
  GL_MAX_TEXTURE_BUFFER_SIZE: {min: 65536, source: "OpenGL ES 3.2, table 21.42"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 72, source: "OpenGL ES 3.2, table 21.50"}
  GL_MIN_FRAGMENT_INTERPOLATION_OFFSET: {max: -0.5, source: "OpenGL ES 3.2, table 21.41"}
  GL_MULTISAMPLE_LINE_WIDTH_RANGE: {includes: [1, 1], source: "OpenGL ES 3.2, table 21.40"}
  GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: "OpenGL ES 3.2, table 21.42"}

formats:
  GL_R16F GL_RG16F GL_R11F_G11F_B10F: {abilities: [render, blend], samples: GL_MAX_SAMPLES, source: "OpenGL ES 3.2, table 8.10 and section 9.2.5"}
  # These need no multisampling (section 9.2.5), and blending 32-bit floats is an error (section 15.1.5).
  GL_RGBA16F: {abilities: [render, blend], source: "OpenGL ES 3.2, table 8.10"}
  GL_R32F GL_RG32F GL_RGBA32F: {abilities: [render], source: "OpenGL ES 3.2, table 8.10"}
  GL_STENCIL_INDEX8: {abilities: [sample], source: "OpenGL ES 3.2, tables 8.2 and 8.11"}
  GL_COMPRESSED_*_ASTC_*: {abilities: [sample, filter], source: "OpenGL ES 3.2, table 8.17"}
