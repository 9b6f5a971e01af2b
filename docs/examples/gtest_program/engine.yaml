context: gl-core
version: 3.3
limits:
  GL_MAX_TEXTURE_SIZE: 8192
  GL_MAX_SAMPLES: 4
when:
  - if: gl 4.6
    limits: {GL_MAX_TEXTURE_MAX_ANISOTROPY: 16}
