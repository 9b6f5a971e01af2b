# OpenGL 4.0: what changes from 3.3.
format: 1
name: gl_4_0
extends: spec/gl-3.3
version: 4.0
glsl: 4.00

limits:
  GL_FRAGMENT_INTERPOLATION_OFFSET_BITS: {min: 4, source: "OpenGL 4.0, table 6.51"}
  GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS: {min: GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS, source: "OpenGL 4.0, table 6.50"}
  GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS, source: "OpenGL 4.0, table 6.50"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 80, source: "OpenGL 4.0, table 6.49"}
  GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 60, source: "OpenGL 4.0, table 6.49"}
  # 4.6 allows one step less than 0.5, and the conformance tests allow it on 4.5 too.
  GL_MAX_FRAGMENT_INTERPOLATION_OFFSET:
    - {min: 0.5 - 1 / (2 ^ GL_FRAGMENT_INTERPOLATION_OFFSET_BITS), source: "OpenGL 4.6, table 23.70"}
    - {min: 0.5, advisory: true, source: "OpenGL 4.0, table 6.51"}
  GL_MAX_GEOMETRY_SHADER_INVOCATIONS: {min: 32, source: "OpenGL 4.0, table 6.47"}
  GL_MAX_PATCH_VERTICES: {min: 32, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET: {min: 7, source: "OpenGL 4.0, table 6.48"}
  GL_MAX_SUBROUTINES: {min: 256, source: "OpenGL 4.0, table 6.49"}
  GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS: {min: 1024, source: "OpenGL 4.0, table 6.49"}
  GL_MAX_TESS_CONTROL_INPUT_COMPONENTS: {min: 128, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS: {min: 128, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS: {min: 4096, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS: {min: 12, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS: {min: 128, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS: {min: 128, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS: {min: 12, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: 1024, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_GEN_LEVEL: {min: 64, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TESS_PATCH_COMPONENTS: {min: 120, source: "OpenGL 4.0, table 6.46"}
  GL_MAX_TRANSFORM_FEEDBACK_BUFFERS: {min: 4, source: "OpenGL 4.0, table 6.52"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 60, source: "OpenGL 4.0, table 6.49"}
  GL_MAX_VERTEX_STREAMS: {min: 4, source: "OpenGL 4.0, table 6.47"}
  GL_MIN_FRAGMENT_INTERPOLATION_OFFSET: {max: -0.5, source: "OpenGL 4.0, table 6.51"}
  GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET: {max: -8, source: "OpenGL 4.0, table 6.48"}
