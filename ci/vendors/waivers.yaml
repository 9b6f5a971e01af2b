# The real faults of Mesa's hardware drivers; docs/vendor-faults.md settles each from its specification.
# A `driver` range divides the two versions that were tried, 25.0.7 and 26.1.6.
waivers:
  # radeonsi
  - test: contract/format_queries
    renderer: amd_*
    context: gl
    driver: "< 26.1"
    no_worse_than: 1
    reason: &renderable Mesa calls a format fully renderable whose framebuffer is incomplete
  - test: contract/read_format
    renderer: amd_*
    context: gl
    no_worse_than: 1
    reason: &packed_read Mesa pairs GL_RGBA with a packed type of three channels, and then refuses that

  # r300 and r600
  - {test: contract/format_queries, renderer: ati_*, context: gl, driver: "< 26.1", no_worse_than: 3, reason: *renderable}

  # r300
  - test: contract/read_format
    renderer: ati_r*
    context: gles
    no_worse_than: 8
    reason: &half_read In ES 2.0, Mesa refuses both ways to read a half float target
  - {test: proof/GL_R*16F, renderer: ati_r*, context: gles, reason: *half_read}
  - {test: proof/GL_R*_HALF_FLOAT, renderer: ati_r*, context: gles, reason: *half_read}
  - test: proof/GL_MAX_VERTEX_UNIFORM_COMPONENTS
    renderer: ati_rs480
    no_worse_than: 16384
    reason: &uniforms r300 links a program that has more uniforms than it advertises
  - {test: proof/GL_MAX_VERTEX_UNIFORM_COMPONENTS, renderer: ati_r300, driver: "< 26.1", no_worse_than: 1024, reason: *uniforms}
  - {test: proof/GL_MAX_VERTEX_UNIFORM_COMPONENTS, renderer: ati_r420, driver: "< 26.1", no_worse_than: 1024, reason: *uniforms}
  - {test: proof/GL_MAX_VERTEX_UNIFORM_COMPONENTS, renderer: ati_rv515, driver: "< 26.1", no_worse_than: 1024, reason: *uniforms}
  - {test: proof/GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, renderer: ati_r300, driver: "< 26.1", no_worse_than: 128, reason: *uniforms}
  - {test: proof/GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, renderer: ati_r420, driver: "< 26.1", no_worse_than: 128, reason: *uniforms}
  - {test: proof/GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, renderer: ati_rs480, driver: "< 26.1", no_worse_than: 128, reason: *uniforms}
  - {test: proof/GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, renderer: ati_rv515, driver: "< 26.1", no_worse_than: 1024, reason: *uniforms}

  # r600
  - test: contract/format_sample_counts
    renderer: ati_r*
    context: gles
    no_worse_than: 19
    reason: &counts In ES 3.0, Mesa lists sample counts for integer formats after saying that there are none
  - test: proof/GL_R11F_G11F_B10F
    renderer: ati_r600
    no_worse_than: 5
    reason: &eight The driver lists 8 samples, and the framebuffer is incomplete
  - test: proof/GL_R*
    renderer: ati_cayman
    context: gl
    verdict: crash
    reason: r600 crashes on Cayman when a fragment shader uses images
  - test: contract/limits_answer
    renderer: ati_r600
    context: gl-compat
    driver: "< 26.1"
    no_worse_than: 1
    reason: &buffers Mesa advertises GL_EXT_texture_buffer_object and refuses GL_MAX_TEXTURE_BUFFER_SIZE
  - {test: contract/limits_answer, renderer: ati_rv770, context: gl-compat, driver: "< 26.1", no_worse_than: 1, reason: *buffers}
  - test: limit/GL_MAX_INTEGER_SAMPLES
    renderer: ati_r600
    context: gl-compat
    driver: ">= 26.1"
    no_worse_than: 0
    reason: &integers Mesa advertises multisample textures, and reports 0 where it cannot multisample integers
  - {test: limit/GL_MAX_INTEGER_SAMPLES, renderer: ati_rv770, context: gl, driver: ">= 26.1", no_worse_than: 0, reason: *integers}

  # nouveau
  - {test: contract/format_queries, renderer: nv_*, context: gl, driver: "< 26.1", no_worse_than: 6, reason: *renderable}
  - {test: contract/format_sample_counts, renderer: nv_50, context: gles, no_worse_than: 19, reason: *counts}
  - {test: proof/GL_RGB*32*, renderer: nv_50, no_worse_than: 6, reason: *eight}
  - {test: proof/GL_RGB*32*, renderer: nv_a3, no_worse_than: 6, reason: *eight}
  - {test: format/GL_R*16, renderer: nv_50, context: gl, reason: &blend nv50 cannot blend 16-bit normalized formats}
  - {test: format/GL_R*16, renderer: nv_a3, context: gl, reason: *blend}
  - test: limit/GL_MAX_FRAGMENT_INPUT_COMPONENTS
    renderer: nv_50
    context: gl
    no_worse_than: 60
    reason: &varyings nv50 offers OpenGL 3.3 with 15 inputs and 16 outputs in each stage
  - {test: limit/GL_MAX_GEOMETRY_INPUT_COMPONENTS, renderer: nv_50, context: gl, no_worse_than: 60, reason: *varyings}
  - {test: limit/GL_MAX_GEOMETRY_OUTPUT_COMPONENTS, renderer: nv_50, context: gl, no_worse_than: 64, reason: *varyings}
  - {test: limit/GL_MAX_FRAGMENT_INPUT_COMPONENTS, renderer: nv_a3, context: gl, no_worse_than: 60, reason: *varyings}
  - {test: limit/GL_MAX_GEOMETRY_INPUT_COMPONENTS, renderer: nv_a3, context: gl, no_worse_than: 60, reason: *varyings}
  - {test: limit/GL_MAX_GEOMETRY_OUTPUT_COMPONENTS, renderer: nv_a3, context: gl, no_worse_than: 64, reason: *varyings}

  # freedreno
  - test: limit/GL_MAX_VERTEX_UNIFORM_VECTORS
    renderer: adreno_200
    no_worse_than: 64
    reason: &vectors freedreno gives the Adreno 200 half the vertex uniforms that are required
  - {test: limit/GL_MAX_VERTEX_UNIFORM_COMPONENTS, renderer: adreno_200, no_worse_than: 256, reason: *vectors}
  - {test: limit/GL_MAX_INTEGER_SAMPLES, renderer: adreno_200, context: gl-compat, no_worse_than: 0, reason: *integers}
  - test: proof/GL_MAX_3D_TEXTURE_SIZE
    renderer: adreno_200
    verdict: crash
    reason: freedreno advertises 3D textures on the Adreno 200, and crashes on them
  - test: limit/GL_MAX_COLOR_ATTACHMENTS
    renderer: adreno_3*
    context: gl-compat
    no_worse_than: 4
    reason: &attachments Mesa knowingly offers OpenGL 3 with 4 colour attachments
  - {test: limit/GL_MAX_DRAW_BUFFERS, renderer: adreno_3*, context: gl-compat, no_worse_than: 4, reason: *attachments}
  - test: limit/GL_MAX_TEXTURE_BUFFER_SIZE
    renderer: adreno_3*
    context: gl-compat
    no_worse_than: 8192
    reason: freedreno offers OpenGL 3.1 on the Adreno 3xx with buffer textures of one row
  - test: limit/GL_MAX_SAMPLES
    renderer: adreno_3*
    no_worse_than: 1
    reason: &samples freedreno has no multisampling before the Adreno 5xx
  - {test: limit/GL_MAX_SAMPLES, renderer: adreno_420, no_worse_than: 1, reason: *samples}
  - {test: limit/GL_MAX_FRAMEBUFFER_SAMPLES, renderer: adreno_420, context: gles, driver: "< 26.1", no_worse_than: 1, reason: *samples}

  - {test: contract/format_queries, renderer: adreno_3*, context: gl, driver: "< 26.1", no_worse_than: 12, reason: *renderable}
  - {test: contract/format_queries, renderer: adreno_*, context: gl, driver: "< 26.1", no_worse_than: 1, reason: *renderable}
  - {test: contract/format_sample_counts, renderer: adreno_3*, context: gles, no_worse_than: 18, reason: *counts}
  - test: format/GL_R*16
    renderer: adreno_3*
    context: gl-compat
    reason: &norm16 The driver offers OpenGL 3.1, and cannot render to 16-bit normalized formats
  - {test: contract/format_sample_counts, renderer: adreno_420, context: gles, driver: ">= 26.1", no_worse_than: 19, reason: *counts}
  - {test: contract/read_format, renderer: adreno_*, context: gl, driver: ">= 26.1", no_worse_than: 1, reason: *packed_read}
  - {test: contract/read_format, renderer: adreno_200, context: gles, no_worse_than: 8, reason: *half_read}
  - {test: proof/GL_R*16F, renderer: adreno_200, context: gles, reason: *half_read}
  - {test: proof/GL_R*_HALF_FLOAT, renderer: adreno_200, context: gles, reason: *half_read}
  - test: format/GL_RGB10_A2UI
    renderer: adreno_3*
    context: gles
    reason: freedreno offers ES 3.0 on the Adreno 3xx, and cannot render to this format
  - test: format/GL_R*
    renderer: adreno_420
    context: gl-compat
    reason: &no_blend freedreno's query says that no format blends
  - {test: format/GL_R*, renderer: adreno_5*, context: gl-compat, reason: *no_blend}
  - {test: format/GL_SRGB8_ALPHA8, renderer: adreno_420, context: gl-compat, reason: *no_blend}
  - {test: format/GL_SRGB8_ALPHA8, renderer: adreno_5*, context: gl-compat, reason: *no_blend}

  # panfrost
  - {test: contract/format_queries, renderer: mali_720, context: gl, driver: "< 26.1", no_worse_than: 11, reason: *renderable}
  - {test: contract/format_queries, renderer: mali_860, context: gl, driver: "< 26.1", no_worse_than: 11, reason: *renderable}
  - {test: contract/format_queries, renderer: mali_*, context: gl, driver: "< 26.1", no_worse_than: 4, reason: *renderable}
  - {test: contract/read_format, renderer: mali_*, context: gl, no_worse_than: 1, reason: *packed_read}
  - {test: contract/read_format, renderer: mali_720, context: gles, no_worse_than: 8, reason: *half_read}
  - {test: proof/GL_R*16F, renderer: mali_720, context: gles, reason: *half_read}
  - {test: proof/GL_R*_HALF_FLOAT, renderer: mali_720, context: gles, reason: *half_read}

  # lima
  - test: proof/GL_MAX_SAMPLES
    renderer: mali_400
    context: gl-compat
    reason: Mesa advertises GL_EXT_framebuffer_multisample and refuses GL_RENDERBUFFER_SAMPLES

  # v3d
  - {test: contract/format_queries, renderer: v3d, context: gl, driver: "< 26.1", no_worse_than: 15, reason: *renderable}
  - {test: format/GL_R*16, renderer: v3d, context: gl-compat, reason: *norm16}
  - {test: format/GL_R*32F, renderer: v3d, context: gl-compat, reason: v3d offers OpenGL 3.1 and cannot blend 32-bit floats}
  - {test: limit/GL_MAX_COLOR_ATTACHMENTS, renderer: v3d, context: gl-compat, no_worse_than: 4, reason: *attachments}
  - {test: limit/GL_MAX_DRAW_BUFFERS, renderer: v3d, context: gl-compat, no_worse_than: 4, reason: *attachments}

  # vc4
  - {test: contract/format_queries, renderer: vc4, context: gl, driver: "< 26.1", no_worse_than: 2, reason: *renderable}
  - test: limit/GL_MAX_3D_TEXTURE_SIZE
    renderer: vc4
    context: gl-compat
    reason: &no_3d vc4 has no 3D textures, and Mesa reports their size as -2147483648
  - {test: contract/limit_signs, renderer: vc4, context: gl-compat, no_worse_than: 1, reason: *no_3d}
  - {test: proof/GL_MAX_3D_TEXTURE_SIZE, renderer: vc4, context: gl-compat, reason: *no_3d}
  - {test: limit/GL_MAX_INTEGER_SAMPLES, renderer: vc4, context: gl-compat, no_worse_than: 0, reason: *integers}
  - test: limit/GL_MAX_TEXTURE_LOD_BIAS
    renderer: vc4
    context: gl-compat
    no_worse_than: 0
    reason: &es2_only vc4 offers OpenGL 2.1 with only what OpenGL ES 2.0 requires
  - {test: limit/GL_MAX_VERTEX_ATTRIBS, renderer: vc4, context: gl-compat, no_worse_than: 8, reason: *es2_only}
