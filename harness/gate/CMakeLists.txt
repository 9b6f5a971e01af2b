glgate_library(gate
  SOURCES
    gate.cpp
    inputs_digest.cpp
    renderer_run.cpp
    renderers.cpp
    test_plan.cpp
  USES glgate_io glgate_remote
  TESTS gate_test.cpp)
