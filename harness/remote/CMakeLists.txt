glgate_library(remote
  SOURCES
    capture.cpp
    discovery.cpp
    live_renderer.cpp
    probe_client.cpp
    receive.cpp
  USES glgate_probe)
