glgate_library(fleet
  SOURCES
    derive.cpp
    diff.cpp
    survey.cpp
    value_diff.cpp
  USES glgate_judge
  TESTS
    diff_test.cpp
    fleet_properties_test.cpp
  TESTS_USE glgate_io)
