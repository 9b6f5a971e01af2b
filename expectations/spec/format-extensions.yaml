# The formats that an advertised extension promises. A block stops at the version that took its formats into core,
# because that version's file holds them from there.
format: 1
name: spec_format_extensions
context: all

when:
  # OpenGL. Before 3.0 a framebuffer may refuse any format, so no extension promises rendering there.

  - if: {all: [GL_ARB_depth_texture, gl, {not: gl 1.4}]}
    formats:
      GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24 GL_DEPTH_COMPONENT32: {abilities: [sample, filter], source: GL_ARB_depth_texture}

  - if: {all: [GL_EXT_texture_sRGB, gl, {not: gl 2.1}]}
    formats:
      GL_SRGB8 GL_SRGB8_ALPHA8: {abilities: [sample, filter], source: GL_EXT_texture_sRGB}

  - if: {all: [GL_ARB_texture_float, gl, {not: gl 3.0}]}
    formats:
      GL_RGB16F GL_RGBA16F GL_RGB32F GL_RGBA32F: {abilities: [sample, filter], source: GL_ARB_texture_float}

  - if: {all: [GL_EXT_texture_integer, gl, {not: gl 3.0}]}
    formats:
      GL_RGB8*I GL_RGB16*I GL_RGB32*I GL_RGBA*I: {abilities: [sample], source: GL_EXT_texture_integer}

  - if: {all: [GL_ARB_texture_rg, gl, {not: gl 3.0}]}
    formats:
      GL_R8 GL_RG8 GL_R16 GL_RG16: {abilities: [sample, filter], source: GL_ARB_texture_rg}

  - if: {all: [GL_ARB_texture_rg, GL_ARB_texture_float, gl, {not: gl 3.0}]}
    formats:
      GL_R16F GL_RG16F GL_R32F GL_RG32F: {abilities: [sample, filter], source: GL_ARB_texture_rg}

  - if: {all: [GL_ARB_texture_rg, GL_EXT_texture_integer, gl, {not: gl 3.0}]}
    formats:
      GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I: {abilities: [sample], source: GL_ARB_texture_rg}

  - if: {all: [GL_EXT_packed_float, gl, {not: gl 3.0}]}
    formats:
      GL_R11F_G11F_B10F: {abilities: [sample, filter], source: GL_EXT_packed_float}

  - if: {all: [GL_EXT_texture_shared_exponent, gl, {not: gl 3.0}]}
    formats:
      GL_RGB9_E5: {abilities: [sample, filter], source: GL_EXT_texture_shared_exponent}

  - if: {all: [GL_EXT_packed_depth_stencil, [gl 1.4, GL_ARB_depth_texture], gl, {not: gl 3.0}]}
    formats:
      GL_DEPTH24_STENCIL8: {abilities: [sample, filter], source: GL_EXT_packed_depth_stencil}

  - if: {all: [GL_ARB_depth_buffer_float, gl, {not: gl 3.0}]}
    formats:
      GL_DEPTH_COMPONENT32F GL_DEPTH32F_STENCIL8: {abilities: [sample, filter], source: GL_ARB_depth_buffer_float}

  - if: {all: [GL_EXT_texture_snorm, gl 3.0, {not: gl 3.1}]}
    formats:
      GL_R*_SNORM: {abilities: [sample, filter], source: GL_EXT_texture_snorm}

  - if: {all: [GL_ARB_texture_rgb10_a2ui, [gl 3.0, GL_EXT_texture_integer], gl, {not: gl 3.3}]}
    formats:
      GL_RGB10_A2UI: {abilities: [sample], source: GL_ARB_texture_rgb10_a2ui}

  - if: {all: [GL_ARB_texture_rgb10_a2ui, gl 3.0, {not: gl 3.3}]}
    formats:
      GL_RGB10_A2UI: {abilities: [render], source: GL_ARB_texture_rgb10_a2ui}

  - if: {all: [GL_ARB_texture_rgb10_a2ui, gl 3.2, {not: gl 3.3}]}
    formats:
      GL_RGB10_A2UI: {samples: "min(GL_MAX_INTEGER_SAMPLES, GL_MAX_SAMPLES)", source: "GL_ARB_texture_rgb10_a2ui with OpenGL 3.2, section 4.4.2"}

  # Only the revision of 2012 has GL_RGB565. The earlier ones lack it, and so does OpenGL 4.1.
  - if: {all: [GL_ARB_ES2_compatibility, gl, {not: gl 4.2}]}
    formats:
      GL_RGB565: {abilities: [sample, filter], advisory: true, source: GL_ARB_ES2_compatibility}

  - if: {all: [GL_ARB_ES2_compatibility, gl 3.0, {not: gl 4.2}]}
    formats:
      GL_RGB565: {abilities: [render, blend], samples: GL_MAX_SAMPLES, advisory: true, source: GL_ARB_ES2_compatibility}

  - if: {all: [GL_ARB_shader_image_load_store, gl 3.0, {not: gl 4.2}]}
    formats:
      GL_R8 GL_RG8 GL_RGBA8 GL_R16 GL_RG16 GL_RGBA16 GL_RGB10_A2 GL_R16F GL_RG16F GL_RGBA16F GL_R32F GL_RG32F GL_RGBA32F GL_R11F_G11F_B10F:
        {abilities: [store], source: GL_ARB_shader_image_load_store}
      GL_R8*I GL_R16*I GL_R32*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGBA*I: {abilities: [store], source: GL_ARB_shader_image_load_store}

  - if: {all: [GL_ARB_shader_image_load_store, gl 3.0, [gl 3.1, GL_EXT_texture_snorm], {not: gl 4.2}]}
    formats:
      GL_R8_SNORM GL_RG8_SNORM GL_RGBA8_SNORM GL_R16_SNORM GL_RG16_SNORM GL_RGBA16_SNORM: {abilities: [store], source: GL_ARB_shader_image_load_store}

  - if: {all: [GL_ARB_shader_image_load_store, gl 3.0, [gl 3.3, GL_ARB_texture_rgb10_a2ui], {not: gl 4.2}]}
    formats:
      GL_RGB10_A2UI: {abilities: [store], source: GL_ARB_shader_image_load_store}

  - if: {all: [GL_ARB_ES3_compatibility, gl, {not: gl 4.3}]}
    formats:
      GL_COMPRESSED_*_ETC2 GL_COMPRESSED_*_EAC: {abilities: [sample, filter], source: GL_ARB_ES3_compatibility}

  - if: {all: [GL_ARB_ES3_compatibility, gl 3.0, {not: gl 4.3}]}
    formats:
      GL_STENCIL_INDEX8: {abilities: [render], samples: GL_MAX_SAMPLES, source: GL_ARB_ES3_compatibility}

  - if: {all: [GL_ARB_texture_stencil8, gl, {not: gl 4.4}]}
    formats:
      GL_STENCIL_INDEX8: {abilities: [sample], source: GL_ARB_texture_stencil8}

  # OpenGL ES: unsized formats, which no version took into core. An ES 2.0 framebuffer may refuse any format, so
  # GL_OES_rgb8_rgba8, GL_OES_depth24 and GL_OES_depth32, which only add renderbuffer formats, promise nothing.

  - if: {all: [GL_EXT_texture_rg, gles]}
    formats:
      GL_RED GL_RG: {abilities: [sample, filter], source: GL_EXT_texture_rg}

  - if: {all: [GL_EXT_sRGB, gles]}
    formats:
      GL_SRGB_EXT GL_SRGB_ALPHA_EXT: {abilities: [sample, filter], source: GL_EXT_sRGB}

  - if: {all: [GL_EXT_texture_format_BGRA8888, gles]}
    formats:
      GL_BGRA_EXT: {abilities: [sample, filter], source: GL_EXT_texture_format_BGRA8888}

  # The revisions before 2016 do not make the format renderable.
  - if: {all: [GL_EXT_texture_format_BGRA8888, gles 3.0]}
    formats:
      GL_BGRA_EXT: {abilities: [render, blend], advisory: true, source: GL_EXT_texture_format_BGRA8888}

  - if: {all: [GL_OES_depth_texture, gles]}
    formats:
      GL_DEPTH_COMPONENT GL_DEPTH_COMPONENT_UNSIGNED_INT: {abilities: [sample], source: GL_OES_depth_texture}

  - if: {all: [GL_OES_packed_depth_stencil, GL_OES_depth_texture, gles]}
    formats:
      GL_DEPTH_STENCIL: {abilities: [sample], source: GL_OES_packed_depth_stencil}

  - if: {all: [GL_OES_texture_half_float, gles]}
    formats:
      GL_RGBA_HALF_FLOAT GL_RGB_HALF_FLOAT GL_LUMINANCE_ALPHA_HALF_FLOAT GL_LUMINANCE_HALF_FLOAT GL_ALPHA_HALF_FLOAT:
        {abilities: [sample], source: GL_OES_texture_half_float}

  - if: {all: [GL_OES_texture_half_float_linear, GL_OES_texture_half_float, gles]}
    formats:
      GL_RGBA_HALF_FLOAT GL_RGB_HALF_FLOAT GL_LUMINANCE_ALPHA_HALF_FLOAT GL_LUMINANCE_HALF_FLOAT GL_ALPHA_HALF_FLOAT:
        {abilities: [filter], source: GL_OES_texture_half_float_linear}

  - if: {all: [GL_EXT_texture_rg, GL_OES_texture_half_float, gles]}
    formats:
      GL_RED_HALF_FLOAT GL_RG_HALF_FLOAT: {abilities: [sample], source: GL_EXT_texture_rg}

  - if: {all: [GL_OES_texture_half_float_linear, GL_OES_texture_half_float, GL_EXT_texture_rg, gles]}
    formats:
      GL_RED_HALF_FLOAT GL_RG_HALF_FLOAT: {abilities: [filter], source: GL_OES_texture_half_float_linear}

  - if: {all: [GL_OES_texture_float, gles]}
    formats:
      GL_RGBA_FLOAT GL_RGB_FLOAT GL_LUMINANCE_ALPHA_FLOAT GL_LUMINANCE_FLOAT GL_ALPHA_FLOAT: {abilities: [sample], source: GL_OES_texture_float}

  - if: {all: [GL_OES_texture_float_linear, GL_OES_texture_float, gles]}
    formats:
      GL_RGBA_FLOAT GL_RGB_FLOAT GL_LUMINANCE_ALPHA_FLOAT GL_LUMINANCE_FLOAT GL_ALPHA_FLOAT:
        {abilities: [filter], source: GL_OES_texture_float_linear}

  - if: {all: [GL_EXT_texture_rg, GL_OES_texture_float, gles]}
    formats:
      GL_RED_FLOAT GL_RG_FLOAT: {abilities: [sample], source: GL_EXT_texture_rg}

  - if: {all: [GL_OES_texture_float_linear, GL_OES_texture_float, GL_EXT_texture_rg, gles]}
    formats:
      GL_RED_FLOAT GL_RG_FLOAT: {abilities: [filter], source: GL_OES_texture_float_linear}

  # The revision of 2017 calls this format renderable, but the extension also says that it requires no particular format.
  - if: {all: [GL_EXT_color_buffer_half_float, GL_OES_texture_half_float, gles]}
    formats:
      GL_RGBA_HALF_FLOAT: {abilities: [render, blend], advisory: true, source: GL_EXT_color_buffer_half_float}

  # OpenGL ES: sized formats. A required renderbuffer format owes GL_MAX_SAMPLES (ES 3.0, section 4.4.2.2) unless it is excepted.

  - if: {all: [GL_OES_texture_float_linear, gles 3.0]}
    formats:
      GL_R*32F: {abilities: [filter], source: GL_OES_texture_float_linear}

  - if: {all: [GL_EXT_color_buffer_float, gles 3.0, {not: gles 3.2}]}
    formats:
      GL_R16F GL_RG16F GL_R11F_G11F_B10F: {abilities: [render, blend], samples: GL_MAX_SAMPLES, source: GL_EXT_color_buffer_float}
      GL_RGBA16F: {abilities: [render, blend], source: GL_EXT_color_buffer_float}
      GL_R32F GL_RG32F GL_RGBA32F: {abilities: [render], source: GL_EXT_color_buffer_float}

  - if: {all: [GL_EXT_float_blend, [GL_EXT_color_buffer_float, gles 3.2], gles 3.0]}
    formats:
      GL_R32F GL_RG32F GL_RGBA32F: {abilities: [render, blend], source: GL_EXT_float_blend}

  - if: {all: [GL_EXT_texture_norm16, gles 3.0]}
    formats:
      GL_R16 GL_RG16 GL_RGBA16: {abilities: [sample, filter, render, blend], samples: GL_MAX_SAMPLES, source: GL_EXT_texture_norm16}
      GL_RGB16 GL_R*16_SNORM: {abilities: [sample, filter], source: GL_EXT_texture_norm16}

  - if: {all: [GL_EXT_render_snorm, gles 3.0]}
    formats:
      GL_R8_SNORM GL_RG8_SNORM GL_RGBA8_SNORM: {abilities: [render, blend], samples: GL_MAX_SAMPLES, source: GL_EXT_render_snorm}

  - if: {all: [GL_EXT_render_snorm, GL_EXT_texture_norm16, gles 3.0]}
    formats:
      GL_R16_SNORM GL_RG16_SNORM GL_RGBA16_SNORM: {abilities: [render, blend], samples: GL_MAX_SAMPLES, source: GL_EXT_render_snorm}

  - if: {all: [GL_OES_texture_stencil8, gles 3.1, {not: gles 3.2}]}
    formats:
      GL_STENCIL_INDEX8: {abilities: [sample], source: GL_OES_texture_stencil8}

  - if: {all: [GL_NV_image_formats, gles 3.1]}
    formats:
      GL_R8 GL_RG8 GL_R8_SNORM GL_RG8_SNORM GL_RGB10_A2 GL_R16F GL_RG16F GL_RG32F GL_R11F_G11F_B10F: {abilities: [store], source: GL_NV_image_formats}
      GL_R8*I GL_R16*I GL_RG8*I GL_RG16*I GL_RG32*I GL_RGB10_A2UI: {abilities: [store], source: GL_NV_image_formats}

  - if: {all: [GL_NV_image_formats, GL_EXT_texture_norm16, gles 3.1]}
    formats:
      GL_R16 GL_RG16 GL_RGBA16 GL_R16_SNORM GL_RG16_SNORM GL_RGBA16_SNORM: {abilities: [store], source: GL_NV_image_formats}

  # Both APIs: sRGB with fewer channels

  - if: {all: [GL_EXT_texture_sRGB_R8, [gl 1.2, gles 3.0]]}
    formats:
      GL_SR8_EXT: {abilities: [sample, filter], source: GL_EXT_texture_sRGB_R8}

  - if: {all: [GL_EXT_texture_sRGB_RG8, [gl 1.2, gles 3.0]]}
    formats:
      GL_SRG8_EXT: {abilities: [sample, filter], source: GL_EXT_texture_sRGB_RG8}

  # Both APIs: compressed formats

  - if: GL_EXT_texture_compression_s3tc
    formats:
      GL_COMPRESSED_RGB*_S3TC_*: {abilities: [sample, filter], source: GL_EXT_texture_compression_s3tc}

  - if: {all: [GL_EXT_texture_sRGB, GL_EXT_texture_compression_s3tc, gl]}
    formats:
      GL_COMPRESSED_SRGB*_S3TC_*: {abilities: [sample, filter], source: GL_EXT_texture_sRGB}

  - if: {all: [GL_EXT_texture_compression_s3tc_srgb, gles]}
    formats:
      GL_COMPRESSED_SRGB*_S3TC_*: {abilities: [sample, filter], source: GL_EXT_texture_compression_s3tc_srgb}

  - if: {all: [GL_EXT_texture_compression_dxt1, gles]}
    formats:
      GL_COMPRESSED_RGB*_S3TC_DXT1_EXT: {abilities: [sample, filter], source: GL_EXT_texture_compression_dxt1}

  - if: {all: [GL_ANGLE_texture_compression_dxt3, gles]}
    formats:
      GL_COMPRESSED_RGBA_S3TC_DXT3_EXT: {abilities: [sample, filter], source: GL_ANGLE_texture_compression_dxt3}

  - if: {all: [GL_ANGLE_texture_compression_dxt5, gles]}
    formats:
      GL_COMPRESSED_RGBA_S3TC_DXT5_EXT: {abilities: [sample, filter], source: GL_ANGLE_texture_compression_dxt5}

  - if: {all: [[GL_ARB_texture_compression_rgtc, GL_EXT_texture_compression_rgtc], gl, {not: gl 3.0}]}
    formats:
      GL_COMPRESSED_*_RGTC*: {abilities: [sample, filter], source: GL_ARB_texture_compression_rgtc or GL_EXT_texture_compression_rgtc}

  - if: {all: [GL_EXT_texture_compression_rgtc, gles 3.0]}
    formats:
      GL_COMPRESSED_*_RGTC*: {abilities: [sample, filter], source: GL_EXT_texture_compression_rgtc}

  - if: {all: [GL_ARB_texture_compression_bptc, gl, {not: gl 4.2}]}
    formats:
      GL_COMPRESSED_*_BPTC_*: {abilities: [sample, filter], source: GL_ARB_texture_compression_bptc}

  - if: {all: [GL_EXT_texture_compression_bptc, gles 3.0]}
    formats:
      GL_COMPRESSED_*_BPTC_*: {abilities: [sample, filter], source: GL_EXT_texture_compression_bptc}

  - if: {all: [GL_OES_compressed_ETC1_RGB8_texture, gles]}
    formats:
      GL_ETC1_RGB8_OES: {abilities: [sample, filter], source: GL_OES_compressed_ETC1_RGB8_texture}

  - if: {all: [GL_KHR_texture_compression_astc_ldr, {not: gles 3.2}]}
    formats:
      GL_COMPRESSED_*_ASTC_*: {abilities: [sample, filter], source: GL_KHR_texture_compression_astc_ldr}

  - if: {all: [GL_OES_texture_compression_astc, gles, {not: gles 3.2}]}
    formats:
      GL_COMPRESSED_*_ASTC_*: {abilities: [sample, filter], source: GL_OES_texture_compression_astc}
