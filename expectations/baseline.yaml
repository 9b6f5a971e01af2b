# The nine limits that most applications depend on (Tables 8-1 and 8-2 of Apple's OpenGL Programming Guide for Mac),
# at the minimums of OpenGL 2.1 and OpenGL ES 2.0.
format: 1
name: baseline
context: all

limits:
  # The specifications set no minimum for these two queries: 16 and 8 are glgate's choice.
  GL_DEPTH_BITS: {min: 16, source: "glgate's choice"}
  GL_STENCIL_BITS: {min: 8, source: "glgate's choice"}

when:
  - if: gl
    limits:
      GL_MAX_TEXTURE_SIZE: {min: 64, source: "OpenGL 2.1, table 6.33"}
      GL_MAX_VERTEX_ATTRIBS: {min: 16, source: "OpenGL 2.0, table 6.35"}
      GL_MAX_VERTEX_UNIFORM_COMPONENTS: {min: 512, source: "OpenGL 2.1, table 6.36"}
      GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 64, source: "OpenGL 2.1, table 6.36"}
      GL_MAX_VARYING_COMPONENTS: {min: 32, source: "OpenGL 2.1, table 6.36"}
      GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 0, source: "OpenGL 2.1, table 6.36"}
      GL_MAX_TEXTURE_IMAGE_UNITS: {min: 2, source: "OpenGL 2.1, table 6.36"}

  # ES 2.0 counts uniforms and varyings in vectors, which answer here at four components each.
  - if: gles
    limits:
      GL_MAX_TEXTURE_SIZE: {min: 64, source: "OpenGL ES 2.0, table 6.18"}
      GL_MAX_VERTEX_ATTRIBS: {min: 8, source: "OpenGL ES 2.0, table 6.20"}
      GL_MAX_VERTEX_UNIFORM_COMPONENTS: {min: 512, source: "OpenGL ES 2.0, table 6.20: 128 vectors"}
      GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 64, source: "OpenGL ES 2.0, table 6.20: 16 vectors"}
      GL_MAX_VARYING_COMPONENTS: {min: 32, source: "OpenGL ES 2.0, table 6.20: 8 vectors"}
      GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 0, source: "OpenGL ES 2.0, table 6.20"}
      GL_MAX_TEXTURE_IMAGE_UNITS: {min: 8, source: "OpenGL ES 2.0, table 6.20"}
