glgate_library(results
  SOURCES
    conclusion.cpp
    merge.cpp
    run.cpp
    shards.cpp
  USES glgate_judge
  TESTS
    conclusion_test.cpp
  TESTS_USE glgate_gate)
