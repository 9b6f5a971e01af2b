glgate_library(judge
  SOURCES
    benchmark_diff.cpp
    checks.cpp
    conclusion.cpp
    context_diff.cpp
    context_judge.cpp
    derive.cpp
    diff.cpp
    framebuffer_judge.cpp
    judge.cpp
    limit_judge.cpp
    lint.cpp
    merge.cpp
    requirement_judge.cpp
    shards.cpp
    statistics.cpp
    steadying.cpp
    survey.cpp
    waivers.cpp
  USES glgate_model
  TESTS
    benchmark_diff_test.cpp)

if(GLGATE_BUILD_TESTS)
  glgate_unit_test(fleet_test SOURCES diff_test.cpp fleet_properties_test.cpp USES glgate_formats)
endif()
