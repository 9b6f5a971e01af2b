if(GLGATE_BUILD_TESTS)
  add_subdirectory(e2e)
endif()
