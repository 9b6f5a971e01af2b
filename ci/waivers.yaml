# The real faults of the reference renderers; docs/cases.md describes them.
waivers:
  - test: limit/GL_MAX_CULL_DISTANCES
    renderer: llvmpipe
    context: gles
    reason: &cull Mesa advertises GL_EXT_clip_cull_distance and refuses its two cull queries
  - {test: limit/GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES, renderer: llvmpipe, context: gles, reason: *cull}
  - {test: contract/limits_answer, renderer: llvmpipe, context: gles, no_worse_than: 2, reason: *cull}

  - {test: limit/GL_MAX_CULL_DISTANCES, renderer: softpipe, context: gles, reason: *cull}
  - {test: limit/GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES, renderer: softpipe, context: gles, reason: *cull}
  - {test: contract/limits_answer, renderer: softpipe, context: gles, no_worse_than: 2, reason: *cull}

  - {test: limit/GL_MAX_CULL_DISTANCES, renderer: zink, context: gles, reason: *cull}
  - {test: limit/GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES, renderer: zink, context: gles, reason: *cull}
  - {test: contract/limits_answer, renderer: zink, context: gles, no_worse_than: 2, reason: *cull}

  - {test: limit/GL_MAX_CULL_DISTANCES, renderer: virgl, context: gles, reason: *cull}
  - {test: limit/GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES, renderer: virgl, context: gles, reason: *cull}
  - {test: contract/limits_answer, renderer: virgl, context: gles, no_worse_than: 2, reason: *cull}

  - test: limit/GL_MAX_SAMPLES
    renderer: softpipe
    no_worse_than: 1
    reason: &samples softpipe has no multisampling
  - {test: limit/GL_MAX_FRAMEBUFFER_SAMPLES, renderer: softpipe, context: gles, no_worse_than: 1, reason: *samples}

  - test: contract/format_queries
    renderer: llvmpipe
    context: gl
    no_worse_than: 1
    reason: &renderable Mesa calls GL_RGB9_E5 fully renderable, and its framebuffer is incomplete
  - {test: contract/format_queries, renderer: zink, context: gl, no_worse_than: 1, reason: *renderable}
  - {test: contract/format_queries, renderer: virgl, context: gl, no_worse_than: 1, reason: *renderable}
  - {test: contract/format_queries, renderer: windows, context: gl, no_worse_than: 1, reason: *renderable}

  - test: contract/read_format
    renderer: llvmpipe
    context: gl
    no_worse_than: 1
    reason: &read Mesa pairs GL_RGBA with a packed type of three channels, and then refuses that
  - {test: contract/read_format, renderer: softpipe, context: gl, no_worse_than: 2, reason: *read}
  - {test: contract/read_format, renderer: virgl, context: gl, no_worse_than: 1, reason: *read}
  - {test: contract/read_format, renderer: windows, context: gl, no_worse_than: 1, reason: *read}

  - test: proof/GL_R*_SNORM
    renderer: softpipe
    context: gles
    no_worse_than: 6
    reason: softpipe clamps snorm at 0 when it blends

  - test: proof/GL_DEPTH_COMPONENT24
    renderer: virgl
    context: gl
    no_worse_than: 5
    reason: &depth virgl keeps only 16 bits of an uploaded 24-bit depth
  - {test: proof/GL_DEPTH_COMPONENT24, renderer: virgl, context: gles, no_worse_than: 3, reason: *depth}

  - test: proof/GL_COMPRESSED_SIGNED_R11_EAC
    renderer: angle
    no_worse_than: 2
    reason: &eac ANGLE on SwiftShader decodes signed EAC four steps too high
  - {test: proof/GL_COMPRESSED_SIGNED_RG11_EAC, renderer: angle, no_worse_than: 1, reason: *eac}

  - test: contract/extension_string_refused
    renderer: windows
    context: gl-core
    reason: Wine answers glGetString(GL_EXTENSIONS) itself, whatever the profile
