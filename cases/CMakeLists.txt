add_subdirectory(toolkit)

glgate_library(cases
  SOURCES cases.cpp
  USES glgate_probe)
target_include_directories(glgate_cases PUBLIC ${PROJECT_SOURCE_DIR})
