# Everything that Listing 8-1 of Apple's OpenGL Programming Guide for Mac looks for, as requirements.
# The listing only reads its three limits; the figures here are the specifications' minimums.
# A driver without the two Apple extensions fails.
format: 1
name: listing_8_1
context: gl-compat  # core profiles have no GL_MAX_TEXTURE_UNITS
version: 1.1

extensions:
  - GL_APPLE_vertex_array_object
  - GL_APPLE_fence
  - GL_ARB_shading_language_100

features:  # any one alternative is enough
  color_table: [GL_SGI_color_table, GL_ARB_imaging]
  texture_lod: [GL_SGIS_texture_lod, gl 1.2]

limits:
  GL_MAX_TEXTURE_UNITS: {min: 2, source: "OpenGL 1.3, table 6.29"}
  GL_MAX_TEXTURE_SIZE: {min: 64, source: "OpenGL 1.1, table 6.19"}

when:
  # Rectangle textures are optional, and their limit exists only where they do.
  - if: GL_EXT_texture_rectangle
    limits:
      GL_MAX_RECTANGLE_TEXTURE_SIZE_EXT: {min: 64, source: GL_ARB_texture_rectangle}
