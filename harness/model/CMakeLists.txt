set(generated ${GLGATE_GENERATED}/model)
glgate_generate(extensions
  OUTPUTS ${generated}/extension_ids.h ${generated}/extension_names.inc ${generated}/extension_hash.inc
    ${generated}/extension_apis.inc)
glgate_generate(catalogue
  INPUTS ${CMAKE_CURRENT_SOURCE_DIR}/capabilities.tsv ${CMAKE_CURRENT_SOURCE_DIR}/limits.tsv
    ${CMAKE_CURRENT_SOURCE_DIR}/formats.tsv ${CMAKE_CURRENT_SOURCE_DIR}/format_promises.tsv
  OUTPUTS ${generated}/catalogue_names.inc ${generated}/catalogue_rows.inc ${generated}/format_rows.inc)
glgate_generate(software_renderers
  INPUTS ${CMAKE_CURRENT_SOURCE_DIR}/software_renderers.tsv
  OUTPUTS ${generated}/software_renderers.inc)

glgate_library(model
  SOURCES
    ${generated}/catalogue_rows.inc
    ${generated}/extension_names.inc
    ${generated}/software_renderers.inc
    catalogue.cpp
    condition.cpp
    driver_version.cpp
    extension_name.cpp
    extension_set.cpp
    facts.cpp
    format.cpp
    format_support.cpp
    formula.cpp
    key.cpp
    limit.cpp
    pixel_format.cpp
    renderer_identity.cpp
    rule_set.cpp
    values.cpp
    version.cpp
  USES glgate_base
  TESTS
    extension_set_test.cpp
    limit_test.cpp
    renderer_identity_test.cpp
    version_test.cpp)

glgate_portable_test(model SOURCES extension_set.cpp extension_set_test.cpp USES glgate_base)
