# OpenGL ES 2.0: the minimums that every later version builds on.
format: 1
name: gles_2_0
context: gles
version: 2.0
glsl: 1.00

limits:
  GL_ALIASED_LINE_WIDTH_RANGE: {includes: [1, 1], source: "OpenGL ES 2.0, table 6.18"}
  GL_ALIASED_POINT_SIZE_RANGE: {includes: [1, 1], source: "OpenGL ES 2.0, table 6.18"}
  # Precision is [log2 of the negative range, log2 of the positive range, bits]. The language's ranges are open,
  # so (-2^62, 2^62) rounds down to 61. Fragment shaders may lack highp, and then report zeros. All other
  # precisions are zeros only in a driver with no shader compiler, which is what their first bound says.
  GL_FRAGMENT_SHADER_HIGH_FLOAT: {min: [61, 61, 16], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_FRAGMENT_SHADER_HIGH_INT: {min: [15, 15, 0], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_FRAGMENT_SHADER_LOW_FLOAT:
    - {min: [0, 0, GL_SHADER_COMPILER], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [0, 0, 8], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_FRAGMENT_SHADER_LOW_INT:
    - {min: [GL_SHADER_COMPILER, 0, 0], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [7, 7, 0], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_FRAGMENT_SHADER_MEDIUM_FLOAT:
    - {min: [0, 0, GL_SHADER_COMPILER], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [13, 13, 10], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_FRAGMENT_SHADER_MEDIUM_INT:
    - {min: [GL_SHADER_COMPILER, 0, 0], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [9, 9, 0], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 8, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_CUBE_MAP_TEXTURE_SIZE: {min: 16, source: "OpenGL ES 2.0, table 6.18"}
  GL_MAX_FRAGMENT_UNIFORM_VECTORS: {min: 16, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_RENDERBUFFER_SIZE: {min: 1, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_TEXTURE_IMAGE_UNITS: {min: 8, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_TEXTURE_SIZE: {min: 64, source: "OpenGL ES 2.0, table 6.18"}
  GL_MAX_VARYING_VECTORS: {min: 8, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_VERTEX_ATTRIBS: {min: 8, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 0, source: "OpenGL ES 2.0, table 6.20"}
  GL_MAX_VERTEX_UNIFORM_VECTORS: {min: 128, source: "OpenGL ES 2.0, table 6.20"}
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: {min: 0, source: "OpenGL ES 2.0, table 6.18"}
  GL_NUM_SHADER_BINARY_FORMATS: {min: 0, source: "OpenGL ES 2.0, table 6.19"}
  GL_SAMPLES: {min: 0, source: "OpenGL ES 2.0, table 6.18"}
  GL_SAMPLE_BUFFERS: {min: 0, source: "OpenGL ES 2.0, table 6.18"}
  # A compiler, or at least one binary format.
  GL_SHADER_COMPILER: {min: "1 - min(1, GL_NUM_SHADER_BINARY_FORMATS)", source: OpenGL ES 2.0}
  GL_SUBPIXEL_BITS: {min: 4, source: "OpenGL ES 2.0, table 6.18"}
  GL_VERTEX_SHADER_HIGH_FLOAT:
    - {min: [0, 0, GL_SHADER_COMPILER], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [61, 61, 16], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_VERTEX_SHADER_HIGH_INT:
    - {min: [GL_SHADER_COMPILER, 0, 0], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [15, 15, 0], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_VERTEX_SHADER_LOW_FLOAT:
    - {min: [0, 0, GL_SHADER_COMPILER], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [0, 0, 8], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_VERTEX_SHADER_LOW_INT:
    - {min: [GL_SHADER_COMPILER, 0, 0], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [7, 7, 0], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_VERTEX_SHADER_MEDIUM_FLOAT:
    - {min: [0, 0, GL_SHADER_COMPILER], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [13, 13, 10], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}
  GL_VERTEX_SHADER_MEDIUM_INT:
    - {min: [GL_SHADER_COMPILER, 0, 0], source: "GLSL ES 1.00, section 4.5.2"}
    - {min: [9, 9, 0], or_zero: true, source: "GLSL ES 1.00, section 4.5.2"}

formats:
  # No format has to be renderable: section 4.4.5 asks only that some combination of attachments is complete.
  GL_RGBA GL_RGB GL_LUMINANCE_ALPHA GL_LUMINANCE GL_ALPHA: {abilities: [sample, filter], source: "OpenGL ES 2.0, table 3.4"}
  GL_RGBA_UNSIGNED_SHORT_* GL_RGB_UNSIGNED_SHORT_5_6_5: {abilities: [sample, filter], source: "OpenGL ES 2.0, table 3.4"}
