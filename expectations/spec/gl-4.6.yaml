# OpenGL 4.6: what changes from 4.5.
format: 1
name: gl_4_6
extends: spec/gl-4.5
version: 4.6
glsl: 4.60

limits:
  # Down from 0.5 by one step.
  GL_MAX_FRAGMENT_INTERPOLATION_OFFSET: {min: 0.5 - 1 / (2 ^ GL_FRAGMENT_INTERPOLATION_OFFSET_BITS), override: true, source: "OpenGL 4.6, table 23.70"}
  GL_MAX_TEXTURE_MAX_ANISOTROPY: {min: 16.0, source: "OpenGL 4.6, table 23.53"}
  GL_NUM_SPIR_V_EXTENSIONS: {min: 0, source: "OpenGL 4.6, table 23.56"}
  GL_QUERY_COUNTER_BITS_CLIPPING_INPUT_PRIMITIVES: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_CLIPPING_OUTPUT_PRIMITIVES: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_COMPUTE_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_FRAGMENT_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_GEOMETRY_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_GEOMETRY_SHADER_PRIMITIVES_EMITTED: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_PRIMITIVES_SUBMITTED: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_TESS_CONTROL_SHADER_PATCHES: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_TESS_EVALUATION_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_TRANSFORM_FEEDBACK_OVERFLOW: {min: 1, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_TRANSFORM_FEEDBACK_STREAM_OVERFLOW: {min: 1, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_VERTEX_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: OpenGL 4.6}
  GL_QUERY_COUNTER_BITS_VERTICES_SUBMITTED: {min: 32, or_zero: true, source: OpenGL 4.6}
