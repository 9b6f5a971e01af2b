glgate_program(glgate-bench
  SOURCES
    calibration.cpp
    context.cpp
    enumerate.cpp
    families.cpp
    lookup.cpp
    main.cpp
    measure.cpp
    parse.cpp
    peer_libraries.cpp
    query.cpp
    scene.cpp
    stall.cpp
    subject.cpp
    validate.cpp
  USES glgate_toolkit glgate_benchmark_json glgate_os benchmark::benchmark Threads::Threads)

# The only peer that is linked; peer_libraries.cpp opens the others at run time.
find_package(absl CONFIG QUIET)
if(absl_FOUND)
  target_link_libraries(glgate-bench PRIVATE absl::flat_hash_set)
  target_compile_definitions(glgate-bench PRIVATE GLGATE_HAS_ABSEIL)
else()
  message(STATUS "Abseil not found: the benchmarks will leave its rows out")
endif()

# The peer of scripts/survey_speed.py, which builds it.
glgate_program(parse-json SOURCES scripts/parse_json.cpp USES nlohmann_json::nlohmann_json)
set_target_properties(parse-json PROPERTIES EXCLUDE_FROM_ALL ON)
