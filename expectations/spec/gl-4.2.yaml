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
