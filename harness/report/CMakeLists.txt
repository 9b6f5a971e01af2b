glgate_library(report
  SOURCES
    benchmark_diff_report.cpp
    benchmark_table.cpp
    diff_report.cpp
    markdown.cpp
    survey_report.cpp
  USES glgate_json glgate_judge
  TESTS
    benchmark_table_test.cpp)
