glgate_library(gtest_gate
  SOURCES gtest_rules.cpp
  USES glgate_gate glgate_report)
glgate_library(gtest_runner
  SOURCES
    gtest_gate.cpp
    gtest_program.cpp
  USES glgate_gtest_gate GTest::gtest)
