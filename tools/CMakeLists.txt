if(GLGATE_BUILD_TESTS)
  add_subdirectory(e2e)
  add_subdirectory(faulty_driver)
endif()
