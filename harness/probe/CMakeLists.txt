glgate_library(probe
  SOURCES
    gl.cpp
    limit_query.cpp
    live_context.cpp
    opened_context.cpp
  USES glgate_platform glgate_glad)
