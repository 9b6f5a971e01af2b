find_path(GLGATE_GLVND_INCLUDE glvnd/libeglabi.h)
find_library(GLGATE_GLVND_EGL EGL)
if(NOT GLGATE_GLVND_INCLUDE OR NOT GLGATE_GLVND_EGL)
  message(STATUS "No libglvnd: the faulty driver is not built, and its tests will fail")
  return()
endif()

add_library(faulty_driver MODULE
  arguments.cpp
  capacity_faults.cpp
  context_faults.cpp
  drawing_faults.cpp
  faults.cpp
  limit_faults.cpp
  loader_faults.cpp
  process_faults.cpp
  string_faults.cpp
  vendor.cpp)
target_include_directories(faulty_driver PRIVATE ${PROJECT_SOURCE_DIR}/tools/testing ${GLGATE_GLVND_INCLUDE})
target_compile_definitions(faulty_driver PRIVATE EGL_NO_X11)
# It calls nothing in libEGL, but stands in for it: see loader_faults.cpp.
target_link_libraries(faulty_driver PRIVATE glgate_probe ${CMAKE_DL_LIBS}
  -Wl,--push-state,--no-as-needed ${GLGATE_GLVND_EGL} -Wl,--pop-state)
glgate_set_warnings(faulty_driver)
# Its many small templates take longer to optimise than they ever run.
target_compile_options(faulty_driver PRIVATE -O0)

file(GENERATE OUTPUT ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/faulty_driver.json CONTENT
  "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:faulty_driver>\"}}\n")
