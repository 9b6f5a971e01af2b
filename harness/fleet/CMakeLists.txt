glgate_library(fleet
  SOURCES
    context_diff.cpp
    derive.cpp
    diff.cpp
    survey.cpp
  USES glgate_judge
  TESTS
    diff_test.cpp
    fleet_properties_test.cpp
  TESTS_USE glgate_io)
