# OpenGL 1.5: what changes from 1.4.
format: 1
name: gl_1_5
extends: spec/gl-1.4
version: 1.5

limits:
  GL_QUERY_COUNTER_BITS_SAMPLES_PASSED: {min: "min(32, ceil(log2(2 * GL_MAX_VIEWPORT_DIMS[0] * GL_MAX_VIEWPORT_DIMS[1])))", or_zero: true, source: OpenGL 1.5}
