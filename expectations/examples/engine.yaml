# What a deferred renderer might ask of a desktop driver. Copy it and put in your own figures.
format: 1
name: engine
extends: spec/gl-3.3  # the version, its GLSL and all of its minimums
context: gl-core

extensions: [GL_EXT_texture_compression_s3tc]

features:  # any one alternative is enough
  debug_output: [GL_KHR_debug, GL_ARB_debug_output, gl 4.3]
  reversed_depth: [GL_ARB_clip_control, gl 4.5]

limits:
  GL_MAX_TEXTURE_SIZE: {min: 8192, source: the shadow atlas}
  GL_MAX_RENDERBUFFER_SIZE: 4096
  GL_MAX_UNIFORM_BLOCK_SIZE: {min: 1024 * 64, source: 1024 bone matrices}
  GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: 256  # an alignment, so at most
  GL_STENCIL_BITS: 8
  GL_ALIASED_LINE_WIDTH_RANGE: {includes: [1, 2], advisory: true}  # editor outlines; warns, never fails

when:
  # Lights are culled in 32 x 32 tiles where there are compute shaders.
  - if: [GL_ARB_compute_shader, gl 4.3]
    limits:
      GL_MAX_COMPUTE_WORK_GROUP_SIZE: [32, 32, 1]
