glgate_library(remote
  SOURCES
    capture.cpp
    discovery.cpp
    driver_notes.cpp
    handshake.cpp
    live_renderer.cpp
    probe_client.cpp
    receive.cpp
    shared_asking.cpp
  USES glgate_probe)
