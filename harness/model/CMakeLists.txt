set(generated ${GLGATE_GENERATED}/model)
glgate_generate(extensions
  OUTPUTS ${generated}/extension_ids.h ${generated}/extension_names.inc ${generated}/extension_hash.inc)
configure_file(release.h.in ${generated}/release.h @ONLY)
glgate_generate(limits
  INPUTS ${CMAKE_CURRENT_SOURCE_DIR}/limits.tsv
  OUTPUTS ${generated}/limits.inc)
glgate_generate(software_renderers
  INPUTS ${CMAKE_CURRENT_SOURCE_DIR}/software_renderers.tsv
  OUTPUTS ${generated}/software_renderers.inc)

glgate_library(model
  SOURCES
    ${generated}/extension_names.inc
    ${generated}/limits.inc
    ${generated}/software_renderers.inc
    benchmark_results.cpp
    condition.cpp
    diagnostic.cpp
    driver_version.cpp
    extension_name.cpp
    extension_set.cpp
    formula.cpp
    limit.cpp
    name_table.cpp
    number.cpp
    pixel_format.cpp
    renderer_identity.cpp
    rule_set.cpp
    run.cpp
    snapshot.cpp
    text.cpp
    utf8.cpp
    version.cpp
    written_number.cpp
  USES fmt::fmt
  TESTS
    extension_set_test.cpp
    limit_test.cpp
    renderer_identity_test.cpp
    text_test.cpp
    version_test.cpp)
target_include_directories(glgate_model PUBLIC ${PROJECT_SOURCE_DIR}/harness ${GLGATE_GENERATED})
