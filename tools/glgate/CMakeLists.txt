glgate_library(commands
  SOURCES
    bench_command.cpp
    bench_diff_command.cpp
    capture_command.cpp
    check_command.cpp
    commands.cpp
    derive_command.cpp
    diff_command.cpp
    lint_command.cpp
    list_command.cpp
    old_results.cpp
    renderer_options.cpp
    report_command.cpp
    survey_command.cpp
    terminal.cpp
    watch_command.cpp
  USES glgate_benchmarks glgate_cases glgate_gtest_runner)

glgate_program(glgate
  SOURCES command_line.cpp main.cpp
  USES glgate_commands CLI11::CLI11)
add_dependencies(glgate glgate-bench glgate-probe)
add_executable(glgate::cli ALIAS glgate)
set_target_properties(glgate PROPERTIES EXPORT_NAME cli)
# CLI11 is all templates, and parses one line. But not -O0: the linker would take this file's copies
# of std::string's members for the whole program, which halves the speed of reading JSON.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O1)
