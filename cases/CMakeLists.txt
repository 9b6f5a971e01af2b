add_subdirectory(proofs)
add_subdirectory(toolkit)

glgate_library(cases
  SOURCES cases.cpp
  USES glgate_probe glgate_proofs)
target_include_directories(glgate_cases PUBLIC ${PROJECT_SOURCE_DIR})
