# OpenGL 3.1: what changes from 3.0.
format: 1
name: gl_3_1
extends: spec/gl-3.0
version: 3.1
glsl: 1.40

limits:
  GL_MAX_CLIP_DISTANCES: {min: 8, source: "OpenGL 3.1, table 6.34"}
  # 3.1 and 3.2 add bytes to components in these sums; 3.3 supplies the missing division by 4.
  GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS: {min: GL_MAX_FRAGMENT_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, source: "OpenGL 3.3, table 6.45"}
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 32, source: "OpenGL 3.1, table 6.38"}
  GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 24, source: "OpenGL 3.1, table 6.39"}
  GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS: {min: GL_MAX_VERTEX_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_VERTEX_UNIFORM_COMPONENTS, source: "OpenGL 3.3, table 6.45"}
  GL_MAX_FRAGMENT_UNIFORM_BLOCKS: {min: 12, source: "OpenGL 3.1, table 6.39"}
  GL_MAX_RECTANGLE_TEXTURE_SIZE: {min: 1024, source: "OpenGL 3.1, table 6.36"}
  GL_MAX_TEXTURE_BUFFER_SIZE: {min: 65536, source: "OpenGL 3.1, table 6.36"}
  GL_MAX_UNIFORM_BLOCK_SIZE: {min: 16384, source: "OpenGL 3.1, table 6.39"}
  GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 24, source: "OpenGL 3.1, table 6.39"}
  GL_MAX_VERTEX_UNIFORM_BLOCKS: {min: 12, source: "OpenGL 3.1, table 6.39"}
  # Only general-purpose formats have to be listed, so a driver may list none.
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: {min: 4, advisory: true, source: "OpenGL 3.1, table 6.36"}
  # No upper bound until 4.5.
  GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: {min: 1, source: "OpenGL 3.1, table 6.39"}

formats:
  GL_R*_SNORM: {abilities: [sample, filter], source: "OpenGL 3.1, section 3.8.1"}
