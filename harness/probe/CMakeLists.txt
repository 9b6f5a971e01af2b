glgate_library(probe
  SOURCES
    framebuffer_trial.cpp
    gl.cpp
    limit_query.cpp
    live_context.cpp
    opened_context.cpp
    overrides.cpp
    session.cpp
    state_query.cpp
  USES glgate_platform glgate_glad
  TESTS
    limit_query_test.cpp
    live_context_test.cpp)
