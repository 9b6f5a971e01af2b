glgate_library(probe
  SOURCES
    gl.cpp
    limit_query.cpp
    live_context.cpp
    opened_context.cpp
    state_query.cpp
  USES glgate_platform glgate_glad
  TESTS
    limit_query_test.cpp
    live_context_test.cpp)
