configure_file(release.h.in ${GLGATE_GENERATED}/base/release.h @ONLY)

glgate_library(base
  SOURCES
    diagnostic.cpp
    number.cpp
    parallel.cpp
    suggestion.cpp
    text.cpp
    unique_names.cpp
    utf8.cpp
    written_number.cpp
  USES fmt::fmt Threads::Threads
  TESTS suggestion_test.cpp text_test.cpp
  TESTS_USE glgate_results)
target_include_directories(glgate_base PUBLIC ${PROJECT_SOURCE_DIR}/harness ${GLGATE_GENERATED})
