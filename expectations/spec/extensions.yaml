# What an advertised extension promises, at the extension's own figures. A block stops at the version that
# took the limit into core, because that version's file holds it from there.
format: 1
name: spec_extensions
context: all
extends: spec/format-extensions

when:
  # OpenGL: textures

  - if: {all: [GL_EXT_texture3D, gl, {not: gl 1.2}]}
    limits:
      GL_MAX_3D_TEXTURE_SIZE: {min: 16, source: GL_EXT_texture3D}

  - if: {all: [GL_ARB_texture_cube_map, gl, {not: gl 1.3}]}
    limits:
      GL_MAX_CUBE_MAP_TEXTURE_SIZE: {min: 16, source: GL_ARB_texture_cube_map}

  # OpenGL 1.4 took the extension in with half its figure.
  - if: {all: [GL_EXT_texture_lod_bias, gl, {not: gl 1.4}]}
    limits:
      GL_MAX_TEXTURE_LOD_BIAS:
        - {min: 2.0, source: "OpenGL 1.4, table 6.27"}
        - {min: 4.0, advisory: true, source: GL_EXT_texture_lod_bias}

  - if: {all: [GL_EXT_texture_array, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_ARRAY_TEXTURE_LAYERS: {min: 64, source: GL_EXT_texture_array}

  - if: {all: [[GL_ARB_texture_rectangle, GL_EXT_texture_rectangle, GL_NV_texture_rectangle], gl, {not: gl 3.1}]}
    limits:
      GL_MAX_RECTANGLE_TEXTURE_SIZE: {min: 64, source: GL_ARB_texture_rectangle}

  - if: {all: [GL_ARB_texture_buffer_object, gl, {not: gl 3.1}]}
    limits:
      GL_MAX_TEXTURE_BUFFER_SIZE: {min: 65536, source: GL_ARB_texture_buffer_object}

  - if: {all: [GL_ARB_texture_multisample, gl, {not: gl 3.2}]}
    limits:
      GL_MAX_COLOR_TEXTURE_SAMPLES: {min: 1, source: GL_ARB_texture_multisample}
      GL_MAX_DEPTH_TEXTURE_SAMPLES: {min: 1, source: GL_ARB_texture_multisample}
      GL_MAX_INTEGER_SAMPLES: {min: 1, source: GL_ARB_texture_multisample}
      GL_MAX_SAMPLE_MASK_WORDS: {min: 1, source: GL_ARB_texture_multisample}

  - if: {all: [GL_ARB_texture_buffer_range, gl, {not: gl 4.3}]}
    limits:
      GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT: {min: 1, source: GL_ARB_texture_buffer_range}

  - if: {all: [GL_EXT_texture_filter_anisotropic, gl, {not: gl 4.6}]}
    limits:
      GL_MAX_TEXTURE_MAX_ANISOTROPY: {min: 2.0, source: GL_EXT_texture_filter_anisotropic}

  - if: {all: [GL_ARB_texture_filter_anisotropic, gl, {not: gl 4.6}]}
    limits:
      GL_MAX_TEXTURE_MAX_ANISOTROPY: {min: 16.0, source: GL_ARB_texture_filter_anisotropic}

  # OpenGL: framebuffers and viewports

  - if: {all: [GL_ARB_draw_buffers, gl, {not: gl 2.0}]}
    limits:
      GL_MAX_DRAW_BUFFERS: {min: 1, source: GL_ARB_draw_buffers}

  - if: {all: [GL_EXT_framebuffer_object, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_COLOR_ATTACHMENTS: {min: 1, source: GL_EXT_framebuffer_object}
      GL_MAX_RENDERBUFFER_SIZE: {min: 1, source: GL_EXT_framebuffer_object}

  - if: {all: [GL_EXT_framebuffer_multisample, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_SAMPLES: {min: 1, source: GL_EXT_framebuffer_multisample}

  - if: {all: [GL_ARB_framebuffer_object, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_COLOR_ATTACHMENTS: {min: 1, source: GL_ARB_framebuffer_object}
      GL_MAX_RENDERBUFFER_SIZE: {min: 64, source: GL_ARB_framebuffer_object}
      GL_MAX_SAMPLES: {min: 0, source: GL_ARB_framebuffer_object}

  - if: {all: [GL_ARB_blend_func_extended, gl, {not: gl 3.3}]}
    limits:
      GL_MAX_DUAL_SOURCE_DRAW_BUFFERS: {min: 1, source: GL_ARB_blend_func_extended}

  - if: {all: [GL_ARB_viewport_array, gl, {not: gl 4.1}]}
    limits:
      GL_MAX_VIEWPORTS: {min: 16, source: GL_ARB_viewport_array}
      GL_VIEWPORT_BOUNDS_RANGE: {includes: [-16384, 16383], source: GL_ARB_viewport_array}
      GL_VIEWPORT_SUBPIXEL_BITS: {min: 0, source: GL_ARB_viewport_array}

  - if: {all: [GL_ARB_viewport_array, gl 4.0, {not: gl 4.1}]}
    limits:
      GL_VIEWPORT_BOUNDS_RANGE: {includes: [-32768, 32767], source: GL_ARB_viewport_array}

  # These follow the version's own minimums for texture size, array layers and samples. A driver that is short of
  # samples fails GL_MAX_SAMPLES, and not a second time here.
  - if: {all: [GL_ARB_framebuffer_no_attachments, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_FRAMEBUFFER_HEIGHT: {min: 64, source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_SAMPLES: {min: 0, source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_WIDTH: {min: 64, source: GL_ARB_framebuffer_no_attachments}

  - if: {all: [GL_ARB_framebuffer_no_attachments, gl, GL_EXT_texture_array, {not: gl 3.0}]}
    limits:
      GL_MAX_FRAMEBUFFER_LAYERS: {min: 64, source: GL_ARB_framebuffer_no_attachments}

  - if: {all: [GL_ARB_framebuffer_no_attachments, gl 3.0, {not: gl 4.1}]}
    limits:
      GL_MAX_FRAMEBUFFER_HEIGHT: {min: 1024, source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_LAYERS: {min: 256, source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_SAMPLES: {min: "min(4, GL_MAX_SAMPLES)", source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_WIDTH: {min: 1024, source: GL_ARB_framebuffer_no_attachments}

  - if: {all: [GL_ARB_framebuffer_no_attachments, gl 4.1, {not: gl 4.3}]}
    limits:
      GL_MAX_FRAMEBUFFER_HEIGHT: {min: 16384, source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_LAYERS: {min: 2048, source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_SAMPLES: {min: "min(4, GL_MAX_SAMPLES)", source: GL_ARB_framebuffer_no_attachments}
      GL_MAX_FRAMEBUFFER_WIDTH: {min: 16384, source: GL_ARB_framebuffer_no_attachments}

  - if: {all: [GL_ARB_ES3_2_compatibility, gl]}
    limits:
      GL_MULTISAMPLE_LINE_WIDTH_RANGE: {includes: [1, 1], source: GL_ARB_ES3_2_compatibility}

  # OpenGL: shaders

  - if: {all: [[GL_ARB_vertex_program, GL_ARB_fragment_program], gl-compat, [{not: gl 3.1}, gl 3.2, GL_ARB_compatibility]]}
    limits:
      GL_MAX_PROGRAM_MATRICES_ARB: {min: 8, max: 32, source: GL_ARB_vertex_program or GL_ARB_fragment_program}
      GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB: {min: 1, source: GL_ARB_vertex_program or GL_ARB_fragment_program}

  - if: {all: [GL_ARB_vertex_program, gl, {not: gl 2.0}]}
    limits:
      GL_MAX_VERTEX_ATTRIBS: {min: 16, source: GL_ARB_vertex_program}

  - if: {all: [GL_ARB_fragment_program, gl, {not: gl 2.0}]}
    limits:
      GL_MAX_TEXTURE_COORDS: {min: 2, source: GL_ARB_fragment_program}
      GL_MAX_TEXTURE_IMAGE_UNITS: {min: 2, source: GL_ARB_fragment_program}

  - if: {all: [GL_ARB_vertex_shader, gl, {not: gl 2.0}]}
    limits:
      GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 2, source: GL_ARB_vertex_shader}
      GL_MAX_TEXTURE_COORDS: {min: 2, source: GL_ARB_vertex_shader}
      GL_MAX_TEXTURE_IMAGE_UNITS: {min: 2, source: GL_ARB_vertex_shader}
      GL_MAX_VARYING_COMPONENTS: {min: 32, source: GL_ARB_vertex_shader}
      GL_MAX_VERTEX_ATTRIBS: {min: 16, source: GL_ARB_vertex_shader}
      GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: {min: 0, source: GL_ARB_vertex_shader}
      GL_MAX_VERTEX_UNIFORM_COMPONENTS: {min: 512, source: GL_ARB_vertex_shader}

  - if: {all: [GL_ARB_fragment_shader, gl, {not: gl 2.0}]}
    limits:
      GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: {min: 64, source: GL_ARB_fragment_shader}
      GL_MAX_TEXTURE_COORDS: {min: 2, source: GL_ARB_fragment_shader}
      GL_MAX_TEXTURE_IMAGE_UNITS: {min: 2, source: GL_ARB_fragment_shader}

  - if: {all: [GL_EXT_gpu_shader4, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_PROGRAM_TEXEL_OFFSET: {min: 7, source: GL_EXT_gpu_shader4}
      GL_MIN_PROGRAM_TEXEL_OFFSET: {max: -8, source: GL_EXT_gpu_shader4}

  - if: {all: [GL_ARB_geometry_shader4, gl, {not: gl 3.2}]}
    limits:
      GL_MAX_GEOMETRY_OUTPUT_VERTICES: {min: 256, source: GL_ARB_geometry_shader4}
      GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS: {min: 0, source: GL_ARB_geometry_shader4}
      GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS: {min: 1024, source: GL_ARB_geometry_shader4}
      GL_MAX_GEOMETRY_UNIFORM_COMPONENTS: {min: 512, source: GL_ARB_geometry_shader4}

  # Before 3.1 the combined totals need only cover the default block.
  - if: {all: [GL_ARB_uniform_buffer_object, gl 2.0, {not: gl 3.1}]}
    limits:
      GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS: {min: GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, source: GL_ARB_uniform_buffer_object}
      GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 24, source: GL_ARB_uniform_buffer_object}
      GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS: {min: GL_MAX_VERTEX_UNIFORM_COMPONENTS, source: GL_ARB_uniform_buffer_object}
      GL_MAX_FRAGMENT_UNIFORM_BLOCKS: {min: 12, source: GL_ARB_uniform_buffer_object}
      GL_MAX_UNIFORM_BLOCK_SIZE: {min: 16384, source: GL_ARB_uniform_buffer_object}
      GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 24, source: GL_ARB_uniform_buffer_object}
      GL_MAX_VERTEX_UNIFORM_BLOCKS: {min: 12, source: GL_ARB_uniform_buffer_object}
      GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: {min: 1, source: GL_ARB_uniform_buffer_object}

  - if: {all: [GL_ARB_uniform_buffer_object, gl, GL_ARB_geometry_shader4, {not: gl 3.2}]}
    limits:
      GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS: {min: GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, source: GL_ARB_uniform_buffer_object}
      GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 36, source: GL_ARB_uniform_buffer_object}
      GL_MAX_GEOMETRY_UNIFORM_BLOCKS: {min: 12, source: GL_ARB_uniform_buffer_object}
      GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 36, source: GL_ARB_uniform_buffer_object}

  # The core specifications have since relaxed 0.5 by one step, so only less than that fails.
  - if: {all: [GL_ARB_gpu_shader5, gl 3.2, {not: gl 4.0}]}
    limits:
      GL_FRAGMENT_INTERPOLATION_OFFSET_BITS: {min: 4, source: GL_ARB_gpu_shader5}
      GL_MAX_FRAGMENT_INTERPOLATION_OFFSET:
        - {min: 0.5 - 1 / (2 ^ GL_FRAGMENT_INTERPOLATION_OFFSET_BITS), source: "OpenGL 4.6, table 23.70"}
        - {min: 0.5, advisory: true, source: GL_ARB_gpu_shader5}
      GL_MAX_GEOMETRY_SHADER_INVOCATIONS: {min: 32, source: GL_ARB_gpu_shader5}
      GL_MAX_VERTEX_STREAMS: {min: 4, source: GL_ARB_gpu_shader5}
      GL_MIN_FRAGMENT_INTERPOLATION_OFFSET: {max: -0.5, source: GL_ARB_gpu_shader5}

  - if: {all: [GL_ARB_shader_subroutine, gl, {not: gl 4.0}]}
    limits:
      GL_MAX_SUBROUTINES: {min: 256, source: GL_ARB_shader_subroutine}
      GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS: {min: 1024, source: GL_ARB_shader_subroutine}

  # The extension sums minimums, not reported values: 1024 + 12 * 16384 / 4 = 50176.
  - if: {all: [GL_ARB_tessellation_shader, gl 3.2, {not: gl 4.0}]}
    limits:
      GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS: {min: 50176, source: GL_ARB_tessellation_shader}
      GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: 50176, source: GL_ARB_tessellation_shader}
      GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 80, source: GL_ARB_tessellation_shader}
      GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 60, source: GL_ARB_tessellation_shader}
      GL_MAX_PATCH_VERTICES: {min: 32, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_CONTROL_INPUT_COMPONENTS: {min: 128, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS: {min: 128, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS: {min: 16, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS: {min: 4096, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS: {min: 12, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS: {min: 1024, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS: {min: 128, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS: {min: 128, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS: {min: 16, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS: {min: 12, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: 1024, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_GEN_LEVEL: {min: 64, source: GL_ARB_tessellation_shader}
      GL_MAX_TESS_PATCH_COMPONENTS: {min: 120, source: GL_ARB_tessellation_shader}

  # The extension's figures are a quarter of OpenGL 4.0's components, but it is offered on older versions too.
  # Below 3.0, only less than a quarter of OpenGL 2.0's components fails.
  - if: {all: [GL_ARB_ES2_compatibility, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_FRAGMENT_UNIFORM_VECTORS:
        - {min: 16, source: "OpenGL 2.0, table 6.35"}
        - {min: 256, advisory: true, source: GL_ARB_ES2_compatibility}
      GL_MAX_VARYING_VECTORS:
        - {min: 8, source: "OpenGL 2.0, table 6.35"}
        - {min: 15, advisory: true, source: GL_ARB_ES2_compatibility}
      GL_MAX_VERTEX_UNIFORM_VECTORS:
        - {min: 128, source: "OpenGL 2.0, table 6.35"}
        - {min: 256, advisory: true, source: GL_ARB_ES2_compatibility}

  - if: {all: [GL_ARB_ES2_compatibility, gl 3.0, {not: gl 4.1}]}
    limits:
      GL_MAX_FRAGMENT_UNIFORM_VECTORS: {min: 256, source: GL_ARB_ES2_compatibility}
      GL_MAX_VARYING_VECTORS: {min: 15, source: GL_ARB_ES2_compatibility}
      GL_MAX_VERTEX_UNIFORM_VECTORS: {min: 256, source: GL_ARB_ES2_compatibility}

  - if: {all: [GL_ARB_ES2_compatibility, gl, {not: gl 4.1}]}
    limits:
      GL_NUM_SHADER_BINARY_FORMATS: {min: 0, source: GL_ARB_ES2_compatibility}

  - if: {all: [GL_ARB_ES2_compatibility, gl, {not: gl 4.5}]}
    limits:
      GL_SHADER_COMPILER: {min: 1, source: GL_ARB_ES2_compatibility}

  - if: {all: [GL_ARB_get_program_binary, gl, {not: gl 4.1}]}
    limits:
      GL_NUM_PROGRAM_BINARY_FORMATS: {min: 0, source: GL_ARB_get_program_binary}

  - if: {all: [GL_ARB_shader_atomic_counters, gl, {not: gl 4.2}]}
    limits:
      GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS: {min: 1, source: GL_ARB_shader_atomic_counters}
      GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE: {min: 32, source: GL_ARB_shader_atomic_counters}
      GL_MAX_COMBINED_ATOMIC_COUNTERS: {min: 8, source: GL_ARB_shader_atomic_counters}
      GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS: {min: 1, source: GL_ARB_shader_atomic_counters}
      GL_MAX_FRAGMENT_ATOMIC_COUNTERS: {min: 8, source: GL_ARB_shader_atomic_counters}
      GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS: {min: 1, source: GL_ARB_shader_atomic_counters}
      GL_MAX_VERTEX_ATOMIC_COUNTERS: {min: 0, source: GL_ARB_shader_atomic_counters}
      GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_ARB_shader_atomic_counters}

  - if: {all: [GL_ARB_shader_atomic_counters, gl, [GL_ARB_geometry_shader4, gl 3.2], {not: gl 4.2}]}
    limits:
      GL_MAX_GEOMETRY_ATOMIC_COUNTERS: {min: 0, source: GL_ARB_shader_atomic_counters}
      GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_ARB_shader_atomic_counters}

  - if: {all: [GL_ARB_shader_atomic_counters, gl, [GL_ARB_tessellation_shader, gl 4.0], {not: gl 4.2}]}
    limits:
      GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS: {min: 0, source: GL_ARB_shader_atomic_counters}
      GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_ARB_shader_atomic_counters}
      GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS: {min: 0, source: GL_ARB_shader_atomic_counters}
      GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_ARB_shader_atomic_counters}

  - if: {all: [GL_ARB_shader_image_load_store, gl, {not: gl 4.2}]}
    limits:
      GL_MAX_COMBINED_IMAGE_UNIFORMS: {min: 8, source: GL_ARB_shader_image_load_store}
      GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES: {min: 8, source: GL_ARB_shader_image_load_store}
      GL_MAX_FRAGMENT_IMAGE_UNIFORMS: {min: 8, source: GL_ARB_shader_image_load_store}
      GL_MAX_IMAGE_SAMPLES: {min: 0, source: GL_ARB_shader_image_load_store}
      GL_MAX_IMAGE_UNITS: {min: 8, source: GL_ARB_shader_image_load_store}
      GL_MAX_VERTEX_IMAGE_UNIFORMS: {min: 0, source: GL_ARB_shader_image_load_store}

  - if: {all: [GL_ARB_shader_image_load_store, gl, [GL_ARB_geometry_shader4, gl 3.2], {not: gl 4.2}]}
    limits:
      GL_MAX_GEOMETRY_IMAGE_UNIFORMS: {min: 0, source: GL_ARB_shader_image_load_store}

  - if: {all: [GL_ARB_shader_image_load_store, gl, [GL_ARB_tessellation_shader, gl 4.0], {not: gl 4.2}]}
    limits:
      GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS: {min: 0, source: GL_ARB_shader_image_load_store}
      GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS: {min: 0, source: GL_ARB_shader_image_load_store}

  # The alignment is printed as a minimum; OpenGL 4.5 explains that it is a maximum.
  - if: {all: [GL_ARB_shader_storage_buffer_object, gl, {not: gl 4.3}]}
    limits:
      GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES: {min: 8, source: GL_ARB_shader_storage_buffer_object}
      GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS: {min: 8, source: GL_ARB_shader_storage_buffer_object}
      GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS: {min: 8, source: GL_ARB_shader_storage_buffer_object}
      GL_MAX_SHADER_STORAGE_BLOCK_SIZE: {min: 16777216, source: GL_ARB_shader_storage_buffer_object}
      GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS: {min: 8, source: GL_ARB_shader_storage_buffer_object}
      GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_ARB_shader_storage_buffer_object}
      GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: GL_ARB_shader_storage_buffer_object}

  - if: {all: [GL_ARB_shader_storage_buffer_object, gl, [GL_ARB_geometry_shader4, gl 3.2], {not: gl 4.3}]}
    limits:
      GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_ARB_shader_storage_buffer_object}

  - if: {all: [GL_ARB_shader_storage_buffer_object, gl, [GL_ARB_tessellation_shader, gl 4.0], {not: gl 4.3}]}
    limits:
      GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_ARB_shader_storage_buffer_object}
      GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_ARB_shader_storage_buffer_object}

  - if: {all: [GL_ARB_shader_storage_buffer_object, gl, GL_ARB_compute_shader, {not: gl 4.3}]}
    limits:
      GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS: {min: 8, source: GL_ARB_shader_storage_buffer_object}

  - if: {all: [GL_ARB_compute_shader, gl, {not: gl 4.3}]}
    limits:
      GL_MAX_COMPUTE_ATOMIC_COUNTERS: {min: 8, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS: {min: 8, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_IMAGE_UNIFORMS: {min: 8, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_SHARED_MEMORY_SIZE: {min: 32768, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS: {min: 16, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_UNIFORM_BLOCKS: {min: 12, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_UNIFORM_COMPONENTS: {min: 512, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_WORK_GROUP_COUNT: {min: [65535, 65535, 65535], source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS: {min: 1024, source: GL_ARB_compute_shader}
      GL_MAX_COMPUTE_WORK_GROUP_SIZE: {min: [1024, 1024, 64], source: GL_ARB_compute_shader}

  # These count six stages, so they need the 4.2 that the extension is written for. OpenGL 4.4 goes back to 80 units.
  - if: {all: [GL_ARB_compute_shader, gl 4.2, {not: gl 4.3}]}
    limits:
      GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 96, advisory: true, source: GL_ARB_compute_shader}
      GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 72, source: GL_ARB_compute_shader}

  - if: {all: [GL_ARB_compute_variable_group_size, gl]}
    limits:
      GL_MAX_COMPUTE_VARIABLE_GROUP_INVOCATIONS_ARB: {min: 512, source: GL_ARB_compute_variable_group_size}
      GL_MAX_COMPUTE_VARIABLE_GROUP_SIZE_ARB: {min: [512, 512, 64], source: GL_ARB_compute_variable_group_size}

  - if: {all: [GL_ARB_explicit_uniform_location, gl, {not: gl 4.3}]}
    limits:
      GL_MAX_UNIFORM_LOCATIONS: {min: 1024, source: GL_ARB_explicit_uniform_location}

  - if: {all: [GL_ARB_cull_distance, gl, {not: gl 4.5}]}
    limits:
      GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES: {min: 8, source: GL_ARB_cull_distance}
      GL_MAX_CULL_DISTANCES: {min: 8, source: GL_ARB_cull_distance}

  - if: {all: [GL_ARB_spirv_extensions, gl, {not: gl 4.6}]}
    limits:
      GL_NUM_SPIR_V_EXTENSIONS: {min: 0, source: GL_ARB_spirv_extensions}

  # OpenGL: buffers, vertices and transform feedback

  - if: {all: [GL_EXT_transform_feedback, gl, {not: gl 3.0}]}
    limits:
      GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS: {min: 64, source: GL_EXT_transform_feedback}
      GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS: {min: 4, source: GL_EXT_transform_feedback}
      GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS: {min: 4, source: GL_EXT_transform_feedback}

  - if: {all: [GL_ARB_transform_feedback3, gl, {not: gl 4.0}]}
    limits:
      GL_MAX_TRANSFORM_FEEDBACK_BUFFERS: {min: 4, source: GL_ARB_transform_feedback3}
      GL_MAX_VERTEX_STREAMS: {min: 1, source: GL_ARB_transform_feedback3}

  - if: {all: [GL_ARB_map_buffer_alignment, gl, {not: gl 4.2}]}
    limits:
      GL_MIN_MAP_BUFFER_ALIGNMENT: {min: 64, source: GL_ARB_map_buffer_alignment}

  # Too large for any getter but the 64-bit one of OpenGL 3.2.
  - if: {all: [GL_ARB_ES3_compatibility, gl 3.2, {not: gl 4.3}]}
    limits:
      GL_MAX_ELEMENT_INDEX: {min: 4294967295, source: GL_ARB_ES3_compatibility}

  - if: {all: [GL_ARB_vertex_attrib_binding, gl, {not: gl 4.3}]}
    limits:
      GL_MAX_VERTEX_ATTRIB_BINDINGS: {min: 16, source: GL_ARB_vertex_attrib_binding}
      GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET: {min: 2047, source: GL_ARB_vertex_attrib_binding}

  - if: {all: [GL_ARB_sparse_buffer, gl]}
    limits:
      GL_SPARSE_BUFFER_PAGE_SIZE_ARB: {min: 1, max: 65536, source: GL_ARB_sparse_buffer}

  # OpenGL: queries, syncs and debugging

  - if: {all: [GL_ARB_occlusion_query, gl, {not: gl 1.5}]}
    limits:
      GL_QUERY_COUNTER_BITS_SAMPLES_PASSED: {min: "min(32, ceil(log2(2 * GL_MAX_VIEWPORT_DIMS[0] * GL_MAX_VIEWPORT_DIMS[1])))", or_zero: true, source: GL_ARB_occlusion_query}

  - if: {all: [GL_EXT_transform_feedback, gl 1.5, {not: gl 3.0}]}
    limits:
      GL_QUERY_COUNTER_BITS_PRIMITIVES_GENERATED: {min: 32, or_zero: true, source: GL_EXT_transform_feedback}
      GL_QUERY_COUNTER_BITS_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN: {min: 32, or_zero: true, source: GL_EXT_transform_feedback}

  - if: {all: [GL_ARB_occlusion_query2, gl 1.5, {not: gl 3.3}]}
    limits:
      GL_QUERY_COUNTER_BITS_ANY_SAMPLES_PASSED: {min: 1, or_zero: true, source: GL_ARB_occlusion_query2}

  - if: {all: [GL_EXT_timer_query, gl 1.5, {not: gl 3.3}]}
    limits:
      GL_QUERY_COUNTER_BITS_TIME_ELAPSED: {min: 30, or_zero: true, source: GL_EXT_timer_query}

  - if: {all: [GL_ARB_timer_query, gl 1.5, {not: gl 3.3}]}
    limits:
      GL_QUERY_COUNTER_BITS_TIMESTAMP: {min: 30, or_zero: true, source: GL_ARB_timer_query}
      GL_QUERY_COUNTER_BITS_TIME_ELAPSED: {min: 30, or_zero: true, source: GL_ARB_timer_query}

  - if: {all: [GL_ARB_ES3_compatibility, gl 1.5, {not: gl 4.3}]}
    limits:
      GL_QUERY_COUNTER_BITS_ANY_SAMPLES_PASSED_CONSERVATIVE: {min: 1, or_zero: true, source: GL_ARB_ES3_compatibility}

  - if: {all: [GL_ARB_transform_feedback_overflow_query, gl 3.0, {not: gl 4.6}]}
    limits:
      GL_QUERY_COUNTER_BITS_TRANSFORM_FEEDBACK_OVERFLOW: {min: 1, or_zero: true, source: GL_ARB_transform_feedback_overflow_query}

  - if: {all: [GL_ARB_transform_feedback_overflow_query, gl 3.0, [GL_ARB_transform_feedback3, gl 4.0], {not: gl 4.6}]}
    limits:
      GL_QUERY_COUNTER_BITS_TRANSFORM_FEEDBACK_STREAM_OVERFLOW: {min: 1, or_zero: true, source: GL_ARB_transform_feedback_overflow_query}

  - if: {all: [GL_ARB_pipeline_statistics_query, gl 3.0, {not: gl 4.6}]}
    limits:
      GL_QUERY_COUNTER_BITS_CLIPPING_INPUT_PRIMITIVES: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_CLIPPING_OUTPUT_PRIMITIVES: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_FRAGMENT_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_PRIMITIVES_SUBMITTED: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_VERTEX_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_VERTICES_SUBMITTED: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}

  - if: {all: [GL_ARB_pipeline_statistics_query, gl 3.2, {not: gl 4.6}]}
    limits:
      GL_QUERY_COUNTER_BITS_GEOMETRY_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_GEOMETRY_SHADER_PRIMITIVES_EMITTED: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}

  - if: {all: [GL_ARB_pipeline_statistics_query, gl, [GL_ARB_tessellation_shader, gl 4.0], {not: gl 4.6}]}
    limits:
      GL_QUERY_COUNTER_BITS_TESS_CONTROL_SHADER_PATCHES: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}
      GL_QUERY_COUNTER_BITS_TESS_EVALUATION_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}

  - if: {all: [GL_ARB_pipeline_statistics_query, gl, [GL_ARB_compute_shader, gl 4.3], {not: gl 4.6}]}
    limits:
      GL_QUERY_COUNTER_BITS_COMPUTE_SHADER_INVOCATIONS: {min: 32, or_zero: true, source: GL_ARB_pipeline_statistics_query}

  - if: {all: [GL_ARB_sync, gl, {not: gl 3.2}]}
    limits:
      GL_MAX_SERVER_WAIT_TIMEOUT: {min: 0, source: GL_ARB_sync}

  - if: {all: [GL_ARB_debug_output, gl, {not: gl 4.3}]}
    limits:
      GL_MAX_DEBUG_LOGGED_MESSAGES: {min: 1, source: GL_ARB_debug_output}
      GL_MAX_DEBUG_MESSAGE_LENGTH: {min: 1, source: GL_ARB_debug_output}

  - if: {all: [GL_KHR_debug, gl, {not: gl 4.3}]}
    limits:
      GL_MAX_DEBUG_GROUP_STACK_DEPTH: {min: 64, source: GL_KHR_debug}
      GL_MAX_DEBUG_LOGGED_MESSAGES: {min: 1, source: GL_KHR_debug}
      GL_MAX_DEBUG_MESSAGE_LENGTH: {min: 1, source: GL_KHR_debug}
      GL_MAX_LABEL_LENGTH: {min: 256, source: GL_KHR_debug}

  # OpenGL ES

  - if: {all: [GL_OES_texture_3D, gles, {not: gles 3.0}]}
    limits:
      GL_MAX_3D_TEXTURE_SIZE: {min: 16, source: GL_OES_texture_3D}

  - if: {all: [[GL_EXT_draw_buffers, GL_NV_draw_buffers], gles, {not: gles 3.0}]}
    limits:
      GL_MAX_DRAW_BUFFERS: {min: 1, source: GL_EXT_draw_buffers or GL_NV_draw_buffers}

  - if: {all: [[GL_EXT_draw_buffers, GL_NV_fbo_color_attachments], gles, {not: gles 3.0}]}
    limits:
      GL_MAX_COLOR_ATTACHMENTS: {min: 1, source: GL_EXT_draw_buffers or GL_NV_fbo_color_attachments}

  - if: {all: [[GL_ANGLE_framebuffer_multisample, GL_APPLE_framebuffer_multisample], gles, {not: gles 3.0}]}
    limits:
      GL_MAX_SAMPLES: {min: 1, source: GL_ANGLE_framebuffer_multisample or GL_APPLE_framebuffer_multisample}

  - if: {all: [GL_NV_framebuffer_multisample, gles, {not: gles 3.0}]}
    limits:
      GL_MAX_SAMPLES: {min: 1, source: GL_NV_framebuffer_multisample}

  - if: {all: [GL_EXT_multisampled_render_to_texture, gles, {not: gles 3.0}]}
    limits:
      GL_MAX_SAMPLES: {min: 2, source: GL_EXT_multisampled_render_to_texture}

  - if: {all: [GL_OES_get_program_binary, gles, {not: gles 3.0}]}
    limits:
      GL_NUM_PROGRAM_BINARY_FORMATS: {min: 0, source: GL_OES_get_program_binary}

  - if: {all: [GL_KHR_debug, gles, {not: gles 3.2}]}
    limits:
      GL_MAX_DEBUG_GROUP_STACK_DEPTH: {min: 64, source: GL_KHR_debug}
      GL_MAX_DEBUG_LOGGED_MESSAGES: {min: 1, source: GL_KHR_debug}
      GL_MAX_DEBUG_MESSAGE_LENGTH: {min: 1, source: GL_KHR_debug}
      GL_MAX_LABEL_LENGTH: {min: 256, source: GL_KHR_debug}

  # The core specifications have since relaxed 0.5 by one step, so only less than that fails.
  - if: {all: [GL_OES_shader_multisample_interpolation, gles, {not: gles 3.2}]}
    limits:
      GL_FRAGMENT_INTERPOLATION_OFFSET_BITS: {min: 4, source: GL_OES_shader_multisample_interpolation}
      GL_MAX_FRAGMENT_INTERPOLATION_OFFSET:
        - {min: 0.5 - 1 / (2 ^ GL_FRAGMENT_INTERPOLATION_OFFSET_BITS), source: "OpenGL ES 3.2, table 21.41"}
        - {min: 0.5, advisory: true, source: GL_OES_shader_multisample_interpolation}
      GL_MIN_FRAGMENT_INTERPOLATION_OFFSET: {max: -0.5, source: GL_OES_shader_multisample_interpolation}

  - if: {all: [[GL_OES_texture_buffer, GL_EXT_texture_buffer], gles, {not: gles 3.2}]}
    limits:
      GL_MAX_TEXTURE_BUFFER_SIZE: {min: 65536, source: GL_OES_texture_buffer or GL_EXT_texture_buffer}
      GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT: {min: 1, max: 256, source: GL_OES_texture_buffer or GL_EXT_texture_buffer}

  - if: {all: [[GL_OES_geometry_shader, GL_EXT_geometry_shader], gles 3.1, {not: gles 3.2}]}
    limits:
      GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS: {min: GL_MAX_GEOMETRY_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 64, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 36, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_FRAMEBUFFER_LAYERS: {min: 256, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_ATOMIC_COUNTERS: {min: 0, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_IMAGE_UNIFORMS: {min: 0, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_INPUT_COMPONENTS: {min: 64, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_OUTPUT_COMPONENTS: {min: 64, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_OUTPUT_VERTICES: {min: 256, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_SHADER_INVOCATIONS: {min: 32, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS: {min: 16, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS: {min: 1024, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_UNIFORM_BLOCKS: {min: 12, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_GEOMETRY_UNIFORM_COMPONENTS: {min: 1024, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}
      GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 48, source: GL_OES_geometry_shader or GL_EXT_geometry_shader}

  - if: {all: [[GL_OES_tessellation_shader, GL_EXT_tessellation_shader], gles 3.1, {not: gles 3.2}]}
    limits:
      GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS: {min: GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS * floor(GL_MAX_UNIFORM_BLOCK_SIZE / 4) + GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: {min: 96, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_COMBINED_UNIFORM_BLOCKS: {min: 60, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_PATCH_VERTICES: {min: 32, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_INPUT_COMPONENTS: {min: 64, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS: {min: 64, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS: {min: 16, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS: {min: 2048, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS: {min: 12, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS: {min: 1024, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS: {min: 64, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS: {min: 64, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS: {min: 0, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS: {min: 16, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS: {min: 12, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS: {min: 1024, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_GEN_LEVEL: {min: 64, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_TESS_PATCH_COMPONENTS: {min: 120, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}
      GL_MAX_UNIFORM_BUFFER_BINDINGS: {min: 72, source: GL_OES_tessellation_shader or GL_EXT_tessellation_shader}

  - if: {all: [GL_EXT_texture_filter_anisotropic, gles]}
    limits:
      GL_MAX_TEXTURE_MAX_ANISOTROPY: {min: 2.0, source: GL_EXT_texture_filter_anisotropic}

  - if: {all: [GL_EXT_blend_func_extended, gles]}
    limits:
      GL_MAX_DUAL_SOURCE_DRAW_BUFFERS: {min: 1, source: GL_EXT_blend_func_extended}

  - if: {all: [GL_APPLE_clip_distance, gles]}
    limits:
      GL_MAX_CLIP_DISTANCES: {min: 8, source: GL_APPLE_clip_distance}

  # Mesa 22.3.6 advertises this extension and refuses its two cull queries, which the extension defines.
  - if: {all: [GL_EXT_clip_cull_distance, gles]}
    limits:
      GL_MAX_CLIP_DISTANCES: {min: 8, source: GL_EXT_clip_cull_distance}
      GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES: {min: 8, source: GL_EXT_clip_cull_distance}
      GL_MAX_CULL_DISTANCES: {min: 8, source: GL_EXT_clip_cull_distance}

  - if: {all: [[GL_OES_viewport_array, GL_NV_viewport_array], gles]}
    limits:
      GL_MAX_VIEWPORTS: {min: 16, source: GL_OES_viewport_array or GL_NV_viewport_array}
      GL_VIEWPORT_BOUNDS_RANGE: {includes: [-32768, 32767], source: GL_OES_viewport_array or GL_NV_viewport_array}
      GL_VIEWPORT_SUBPIXEL_BITS: {min: 0, source: GL_OES_viewport_array or GL_NV_viewport_array}

  - if: {all: [GL_EXT_disjoint_timer_query, gles]}
    limits:
      GL_QUERY_COUNTER_BITS_TIMESTAMP: {min: 30, or_zero: true, source: GL_EXT_disjoint_timer_query}
      GL_QUERY_COUNTER_BITS_TIME_ELAPSED: {min: 30, or_zero: true, source: GL_EXT_disjoint_timer_query}
