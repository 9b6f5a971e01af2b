glgate_library(report
  SOURCES
    benchmark_diff_report.cpp
    benchmark_table.cpp
    console.cpp
    diff_report.cpp
    markdown.cpp
    renderer_list.cpp
    survey_report.cpp
  USES glgate_json glgate_judge
  TESTS
    benchmark_table_test.cpp)
