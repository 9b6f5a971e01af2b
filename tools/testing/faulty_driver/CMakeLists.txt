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
  format_faults.cpp
  limit_faults.cpp
  loader_faults.cpp
  memory_faults.cpp
  process_faults.cpp
  string_faults.cpp
  vendor.cpp)
target_include_directories(faulty_driver PRIVATE ${PROJECT_SOURCE_DIR}/tools/testing ${GLGATE_GLVND_INCLUDE})
target_compile_definitions(faulty_driver PRIVATE EGL_NO_X11)
# Link libEGL although nothing in it is called. When this library is loaded in place of libEGL (see
# loader_faults.cpp), dlsym finds the other EGL functions through this dependency.
target_link_libraries(faulty_driver PRIVATE glgate_probe ${CMAKE_DL_LIBS}
  -Wl,--push-state,--no-as-needed ${GLGATE_GLVND_EGL} -Wl,--pop-state)
glgate_set_warnings(faulty_driver)
# Optimising its many small templates would take longer than the tests that use them.
target_compile_options(faulty_driver PRIVATE -O0)

file(GENERATE OUTPUT ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/faulty_driver.json CONTENT
  "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:faulty_driver>\"}}\n")
