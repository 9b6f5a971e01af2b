glgate_library(toolkit
  SOURCES
    core_names.cpp
    dialect.cpp
    errors.cpp
    format_objects.cpp
    format_trial.cpp
    full_screen.cpp
    make_case.cpp
    needs.cpp
    objects.cpp
    program.cpp
    render_target.cpp
  USES glgate_probe)
target_include_directories(glgate_toolkit PUBLIC ${PROJECT_SOURCE_DIR})
