add_subdirectory(contract)
add_subdirectory(proofs)
add_subdirectory(toolkit)

glgate_library(cases
  SOURCES cases.cpp gpu_draw.cpp
  USES glgate_contract glgate_proofs
  TESTS cases_test.cpp)
target_include_directories(glgate_cases PUBLIC ${PROJECT_SOURCE_DIR})
