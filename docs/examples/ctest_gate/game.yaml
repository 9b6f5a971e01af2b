context: gles
version: 3.0
limits:
  GL_MAX_SAMPLES: 4
