glgate_library(dumps
  SOURCES
    config_tables.cpp
    context_lines.cpp
    dumps.cpp
    eglinfo.cpp
    extension_lines.cpp
    gl_caps_viewer.cpp
    glxinfo.cpp
    lines.cpp
    merge.cpp
    profile.cpp
    recording.cpp
    wflinfo.cpp
  USES glgate_json
  TESTS cut_short_test.cpp dumps_test.cpp
  TESTS_USE glgate_io)
target_link_libraries(glgate_dumps PRIVATE pugixml::pugixml)
