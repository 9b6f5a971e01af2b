# The part that does not use GoogleTest itself, so that the shared library can have it.
glgate_library(gtest_gate
  SOURCES
    gtest_run.cpp
    gtest_selection.cpp
  USES glgate_gate glgate_report
  TESTS
    gtest_selection_test.cpp)
target_include_directories(glgate_gtest_gate PUBLIC include)

glgate_library(gtest_runner
  SOURCES
    filter_review.cpp
    gtest_program.cpp
  USES glgate_gtest_gate GTest::gtest)
