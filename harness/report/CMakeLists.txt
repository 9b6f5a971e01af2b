glgate_library(report
  SOURCES
    console.cpp
    csv.cpp
    diff_report.cpp
    gap_text.cpp
    html/markup.cpp
    html/matrix.cpp
    html/page.cpp
    markdown.cpp
    markdown_report.cpp
    problem_text.cpp
    renderer_list.cpp
    summary.cpp
    survey_report.cpp
  USES glgate_fleet glgate_json glgate_results)

# The page carries its style and script.
file(READ html/page.css page_css)
file(READ html/page.js page_js)
configure_file(html/assets.h.in ${GLGATE_GENERATED}/report/html/assets.h @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS html/page.css html/page.js)
