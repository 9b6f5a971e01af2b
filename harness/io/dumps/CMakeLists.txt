glgate_library(dumps
  SOURCES
    blender.cpp
    chrome.cpp
    combine.cpp
    config_tables.cpp
    context_lines.cpp
    dumps.cpp
    eglinfo.cpp
    extension_lines.cpp
    firefox.cpp
    gl_caps_viewer.cpp
    glewinfo.cpp
    glxinfo.cpp
    kmscube.cpp
    kwin.cpp
    labelled_strings.cpp
    labels.cpp
    lines.cpp
    markup.cpp
    merge.cpp
    notes.cpp
    recording.cpp
    sections.cpp
    single_context.cpp
    surface_flinger.cpp
    visualinfo.cpp
    wflinfo.cpp
  USES glgate_json
  TESTS
    applications_test.cpp
    cut_short_test.cpp
    dumps_test.cpp
    pastes_test.cpp
    removed_lines_test.cpp
  TESTS_USE glgate_io)
target_link_libraries(glgate_dumps PRIVATE pugixml::pugixml)
