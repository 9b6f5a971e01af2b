glgate_library(proofs
  SOURCES
    bisection.cpp
    draws.cpp
    features/glsl_versions.cpp
    limit_proof.cpp
    limits/compute.cpp
    limits/constant_table.cpp
    limits/cube_maps.cpp
    limits/depth_stencil.cpp
    limits/draw_buffers.cpp
    limits/lookups.cpp
    limits/points.cpp
    limits/render_sizes.cpp
    limits/samples.cpp
    limits/shader_constants.cpp
    limits/shader_inputs.cpp
    limits/shaders.cpp
    limits/texture_sizes.cpp
    limits/texture_units.cpp
    limits/uniforms.cpp
    marks.cpp
    proof.cpp
    proofs.cpp
  USES glgate_toolkit
  TESTS
    bisection_test.cpp
    limit_proof_test.cpp
    marks_test.cpp)
# As one unit, the proofs compile several times faster.
set_target_properties(glgate_proofs PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
