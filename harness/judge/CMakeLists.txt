glgate_library(judge
  SOURCES
    case_judge.cpp
    checks.cpp
    context_judge.cpp
    format_judge.cpp
    framebuffer_judge.cpp
    gaps.cpp
    idle_requirements.cpp
    judge.cpp
    limit_judge.cpp
    lint.cpp
    requirement_judge.cpp
    result.cpp
    tally.cpp
    waivers.cpp
  USES glgate_model
  TESTS
    context_judge_test.cpp
    idle_requirements_test.cpp
    limit_judge_test.cpp
    requirement_judge_test.cpp
    tally_test.cpp
    waivers_test.cpp
  TESTS_USE glgate_gate)
