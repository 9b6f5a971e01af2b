glgate_program(glgate-probe
  SOURCES main.cpp serve.cpp
  USES glgate_cases glgate_remote glgate_report)
