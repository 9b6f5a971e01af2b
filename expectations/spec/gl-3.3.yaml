# OpenGL 3.3: what changes from 3.2.
format: 1
name: gl_3_3
extends: spec/gl-3.2
version: 3.3
glsl: 3.30

limits:
  GL_MAX_DUAL_SOURCE_DRAW_BUFFERS: {min: 1, source: "OpenGL 3.3, table 6.48"}
  GL_QUERY_COUNTER_BITS_ANY_SAMPLES_PASSED: {min: 1, or_zero: true, source: OpenGL 3.3}
  GL_QUERY_COUNTER_BITS_TIMESTAMP: {min: 30, or_zero: true, source: OpenGL 3.3}
  GL_QUERY_COUNTER_BITS_TIME_ELAPSED: {min: 30, or_zero: true, source: OpenGL 3.3}

formats:
  GL_RGB10_A2UI: {abilities: [sample, render], samples: "min(GL_MAX_INTEGER_SAMPLES, GL_MAX_SAMPLES)", source: "OpenGL 3.3, sections 3.8.3 and 4.4.2"}
