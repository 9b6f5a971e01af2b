glgate_library(platform
  SOURCES
    highest_context.cpp
    platforms.cpp
  USES glgate_model glgate_os)
