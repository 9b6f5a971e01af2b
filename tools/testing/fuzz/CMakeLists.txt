# Every build compiles the fuzz targets, so that a change to a reader cannot break one unnoticed.
# Only the fuzz preset links them into programs.
glgate_library(fuzz
  SOURCES fuzz.cpp
  USES glgate_benchmarks)
add_custom_target(fuzzers)
foreach(name
    dumps
    expectations
    extension_lists
    probe_records
    results
    snapshots
    versions
    waivers_and_renderers)
  if(GLGATE_SANITIZE MATCHES "fuzzer")
    glgate_program(fuzz_${name} SOURCES ${name}.cpp USES glgate_fuzz)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${name})
  else()
    glgate_library(fuzz_${name} SOURCES ${name}.cpp USES glgate_fuzz)
    target_compile_options(glgate_fuzz_${name} PRIVATE -O0)
  endif()
endforeach()
