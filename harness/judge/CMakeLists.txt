glgate_library(judge
  SOURCES
    checks.cpp
    context_judge.cpp
    framebuffer_judge.cpp
    gaps.cpp
    judge.cpp
    limit_judge.cpp
    lint.cpp
    requirement_judge.cpp
    result.cpp
    waivers.cpp
  USES glgate_model)
