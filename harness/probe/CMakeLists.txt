glgate_library(probe
  SOURCES
    framebuffer_trial.cpp
    gl.cpp
    gl_table.cpp
    limit_query.cpp
    live_context.cpp
    opened_context.cpp
    overrides.cpp
    protocol.cpp
    session.cpp
    state_query.cpp
  USES glgate_glad glgate_json glgate_platform
  TESTS
    gl_table_test.cpp
    limit_query_test.cpp
    live_context_test.cpp)
