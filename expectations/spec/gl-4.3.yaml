# OpenGL 4.3: what changes from 4.2.
format: 1
name: gl_4_3
extends: spec/gl-4.2
version: 4.3
glsl: 4.30

limits:
  # The table points to a footnote that is not there. The sum is the one that the other stages use.
  GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS:
    - {min: 0, source: "OpenGL 4.3, table 23.62"}
    - {min: GL_MAX_COMPUTE_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_COMPUTE_UNIFORM_COMPONENTS, advisory: true, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS: {min: 8, source: "OpenGL 4.3, table 23.64"}
  # The versions on either side say 80, which stays the firm bound.
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 96, advisory: true, source: "OpenGL 4.3, table 23.63"}
  GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 70, source: "OpenGL 4.3, table 23.63"}
  GL_MAX_COMPUTE_ATOMIC_COUNTERS: {min: 8, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS: {min: 8, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_IMAGE_UNIFORMS: {min: 8, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS: {min: 8, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_SHARED_MEMORY_SIZE: {min: 32768, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_UNIFORM_BLOCKS: {min: 14, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_UNIFORM_COMPONENTS: {min: 512, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_WORK_GROUP_COUNT: {min: [65535, 65535, 65535], source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS: {min: 1024, source: "OpenGL 4.3, table 23.62"}
  GL_MAX_COMPUTE_WORK_GROUP_SIZE: {min: [1024, 1024, 64], source: "OpenGL 4.3, table 23.62"}
  GL_MAX_DEBUG_GROUP_STACK_DEPTH: {min: 64, source: "OpenGL 4.3, table 23.68"}
  GL_MAX_DEBUG_LOGGED_MESSAGES: {min: 1, source: "OpenGL 4.3, table 23.68"}
  GL_MAX_DEBUG_MESSAGE_LENGTH: {min: 1, source: "OpenGL 4.3, table 23.68"}
  GL_MAX_ELEMENT_INDEX: {min: 4294967295, source: "OpenGL 4.3, table 23.53"}
  GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS: {min: 8, source: "OpenGL 4.3, table 23.61"}
  GL_MAX_FRAGMENT_UNIFORM_BLOCKS: {min: 14, source: "OpenGL 4.3, table 23.61"}
  # The four framebuffer limits are missing from the tables until 4.4, which agrees with the extension.
  GL_MAX_FRAMEBUFFER_HEIGHT: {min: 16384, source: GL_ARB_framebuffer_no_attachments}
  GL_MAX_FRAMEBUFFER_LAYERS: {min: 2048, source: GL_ARB_framebuffer_no_attachments}
  GL_MAX_FRAMEBUFFER_SAMPLES: {min: 4, source: GL_ARB_framebuffer_no_attachments}
  GL_MAX_FRAMEBUFFER_WIDTH: {min: 16384, source: GL_ARB_framebuffer_no_attachments}
  GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL 4.3, table 23.60"}
  GL_MAX_GEOMETRY_UNIFORM_BLOCKS: {min: 14, source: "OpenGL 4.3, table 23.60"}
  GL_MAX_LABEL_LENGTH: {min: 256, source: "OpenGL 4.3, table 23.68"}
  GL_MAX_SHADER_STORAGE_BLOCK_SIZE: {min: 16777216, source: "OpenGL 4.3, table 23.64"}
  GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS: {min: 8, source: "OpenGL 4.3, table 23.64"}
  GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL 4.3, table 23.58"}
  GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS: {min: 14, source: "OpenGL 4.3, table 23.58"}
  GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL 4.3, table 23.59"}
  GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS: {min: 14, source: "OpenGL 4.3, table 23.59"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 84, source: "OpenGL 4.3, table 23.63"}
  GL_MAX_UNIFORM_LOCATIONS: {min: 1024, source: "OpenGL 4.3, table 23.63"}
  GL_MAX_VERTEX_ATTRIB_BINDINGS: {min: 16, source: "OpenGL 4.3, table 23.55"}
  GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET: {min: 2047, source: "OpenGL 4.3, table 23.55"}
  GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS: {min: 0, source: "OpenGL 4.3, table 23.57"}
  GL_MAX_VERTEX_UNIFORM_BLOCKS: {min: 14, source: "OpenGL 4.3, table 23.57"}
  GL_NUM_SHADING_LANGUAGE_VERSIONS: {min: 3, source: "OpenGL 4.3, table 23.56"}
  GL_QUERY_COUNTER_BITS_ANY_SAMPLES_PASSED_CONSERVATIVE: {min: 1, or_zero: true, source: OpenGL 4.3}
  # 4.3 and 4.4 print 256 as a minimum; 4.5 explains that it is a maximum.
  GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: "OpenGL 4.5, table 23.64"}
  # No upper bound until 4.5.
  GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT: {min: 1, source: "OpenGL 4.3, table 23.55"}

formats:
  GL_STENCIL_INDEX8: {abilities: [render], samples: GL_MAX_SAMPLES, source: "OpenGL 4.3, section 9.2.5"}
  GL_COMPRESSED_*_ETC2 GL_COMPRESSED_*_EAC: {abilities: [sample, filter], source: "OpenGL 4.3, table 8.14"}
