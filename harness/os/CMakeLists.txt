set(sources
  posix/environment.cpp
  posix/files.cpp
  posix/library.cpp
  posix/private_stdout.cpp
  posix/process.cpp
  posix/process_group.cpp)
glgate_library(os
  SOURCES ${sources}
  USES Threads::Threads ${CMAKE_DL_LIBS})
target_include_directories(glgate_os PUBLIC ${PROJECT_SOURCE_DIR}/harness)
