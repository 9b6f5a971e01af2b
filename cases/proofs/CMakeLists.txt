glgate_library(proofs
  SOURCES
    compute.cpp
    constant_table.cpp
    cube_maps.cpp
    depth_stencil.cpp
    draw_buffers.cpp
    glsl_versions.cpp
    lookups.cpp
    marks.cpp
    points.cpp
    proof.cpp
    proofs.cpp
    render_sizes.cpp
    samples.cpp
    shader_constants.cpp
    shader_inputs.cpp
    shaders.cpp
    texture_sizes.cpp
    texture_units.cpp
    uniforms.cpp
  USES glgate_toolkit)
# Their time goes to the driver, and as one unit they compile several times faster.
set_target_properties(glgate_proofs PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
