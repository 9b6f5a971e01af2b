# Each test_*.py is one CTest test. Those under full/ need more packages, and ci/test-full runs
# them.
file(GLOB modules CONFIGURE_DEPENDS test_*.py)
foreach(module ${modules})
  get_filename_component(name ${module} NAME_WE)
  add_test(NAME ${name}
    COMMAND ${GLGATE_PYTHON} -B -m pytest -q -rs -p no:cacheprovider
      --junitxml=${GLGATE_TEST_REPORTS}/${name}.xml ${module})
  set_tests_properties(${name} PROPERTIES
    LABELS e2e TIMEOUT 900 ENVIRONMENT GLGATE_BUILD=${PROJECT_BINARY_DIR})
endforeach()
