glgate_library(results
  SOURCES
    conclusion.cpp
    merge.cpp
    run.cpp
    shards.cpp
  USES glgate_judge)
