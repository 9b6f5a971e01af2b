# OpenGL 3.2: what changes from 3.1.
format: 1
name: gl_3_2
extends: spec/gl-3.1
version: 3.2
glsl: 1.50

limits:
  GL_MAX_COLOR_TEXTURE_SAMPLES: {min: 1, source: "OpenGL 3.2, table 6.45"}
  GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS: {min: GL_MAX_GEOMETRY_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, source: "OpenGL 3.3, table 6.45"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 48, source: "OpenGL 3.2, table 6.44"}
  GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 36, source: "OpenGL 3.2, table 6.44"}
  GL_MAX_DEPTH_TEXTURE_SAMPLES: {min: 1, source: "OpenGL 3.2, table 6.45"}
  GL_MAX_FRAGMENT_INPUT_COMPONENTS: {min: 128, source: "OpenGL 3.2, table 6.43"}
  GL_MAX_GEOMETRY_INPUT_COMPONENTS: {min: 64, source: "OpenGL 3.2, table 6.42"}
  GL_MAX_GEOMETRY_OUTPUT_COMPONENTS: {min: 128, source: "OpenGL 3.2, table 6.42"}
  GL_MAX_GEOMETRY_OUTPUT_VERTICES: {min: 256, source: "OpenGL 3.2, table 6.42"}
  GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS: {min: 16, source: "OpenGL 3.2, table 6.42"}
  GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS: {min: 1024, source: "OpenGL 3.2, table 6.42"}
  GL_MAX_GEOMETRY_UNIFORM_BLOCKS: {min: 12, source: "OpenGL 3.2, table 6.42"}
  # Missing from the tables until 4.2, which agrees with the extension.
  GL_MAX_GEOMETRY_UNIFORM_COMPONENTS: {min: 512, source: GL_ARB_geometry_shader4}
  GL_MAX_INTEGER_SAMPLES: {min: 1, source: "OpenGL 3.2, table 6.45"}
  GL_MAX_SAMPLE_MASK_WORDS: {min: 1, source: "OpenGL 3.2, table 6.45"}
  GL_MAX_SERVER_WAIT_TIMEOUT: {min: 0, source: "OpenGL 3.2, table 6.45"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 36, source: "OpenGL 3.2, table 6.44"}
  # Down from 64.
  GL_MAX_VARYING_COMPONENTS: {min: 60, override: true, source: "OpenGL 3.2, table 6.44"}
  GL_MAX_VERTEX_OUTPUT_COMPONENTS: {min: 64, source: "OpenGL 3.2, table 6.41"}

formats:
  # A renderbuffer may refuse more than GL_MAX_SAMPLES, whatever the limit for integers says.
  GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I:
    {samples: "min(GL_MAX_INTEGER_SAMPLES, GL_MAX_SAMPLES)", source: "OpenGL 3.2, section 4.4.2"}
