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

  - test: contract/extension_string_refused
    renderer: windows
    context: gl-core
    reason: Wine answers glGetString(GL_EXTENSIONS) itself, whatever the profile
