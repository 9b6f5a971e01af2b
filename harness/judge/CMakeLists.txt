glgate_library(judge
  SOURCES
    checks.cpp
    conclusion.cpp
    context_diff.cpp
    context_judge.cpp
    derive.cpp
    diff.cpp
    framebuffer_judge.cpp
    judge.cpp
    limit_judge.cpp
    requirement_judge.cpp
    survey.cpp
    waivers.cpp
  USES glgate_model)
