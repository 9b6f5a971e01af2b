glgate_library(report
  SOURCES
    diff_report.cpp
    markdown.cpp
  USES glgate_judge)
