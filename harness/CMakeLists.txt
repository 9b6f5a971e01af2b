# Each layer uses only layers above it in this list.
add_subdirectory(model)
add_subdirectory(os)
add_subdirectory(judge)
add_subdirectory(formats)
add_subdirectory(platform)
add_subdirectory(probe)
add_subdirectory(runner)
add_subdirectory(report)
