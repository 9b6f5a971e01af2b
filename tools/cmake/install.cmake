# Install rules and packages. bin/ and share/ are not configurable, because the programs and the
# library find their files there by paths relative to themselves (harness/os/installation.cpp).

install(TARGETS glgate-probe DESTINATION bin)
if(GLGATE_PROBE_ONLY)
  if(TARGET glgate-bench)
    # It is optional so that building only the target glgate-probe is enough to install.
    install(TARGETS glgate-bench DESTINATION bin OPTIONAL)
  endif()
  return()
endif()

include(GNUInstallDirs)
if(NOT CMAKE_INSTALL_LIBDIR MATCHES "^(lib/[^/]+|[^/]+)/?$")
  message(FATAL_ERROR "With CMAKE_INSTALL_LIBDIR=${CMAKE_INSTALL_LIBDIR} the library could not find "
    "its files. Use a folder directly under the prefix, such as lib or lib64, or lib/<triplet>.")
endif()

install(TARGETS glgate-bench DESTINATION bin)
install(TARGETS glgate glgate_shared glgate_gtest EXPORT glgate-targets
  RUNTIME DESTINATION bin
  INCLUDES DESTINATION include)
install(DIRECTORY harness/library/include/ harness/gtest/include/ DESTINATION include)
install(DIRECTORY expectations snapshots DESTINATION share/glgate)
install(DIRECTORY docs DESTINATION share/doc/glgate)
install(FILES README.md DESTINATION share/doc/glgate)

include(CMakePackageConfigHelpers)
set(version_file ${PROJECT_BINARY_DIR}/package/glgate-config-version.cmake)
write_basic_package_version_file(${version_file} COMPATIBILITY SameMajorVersion)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/glgate)
install(EXPORT glgate-targets NAMESPACE glgate:: DESTINATION ${package_dir})
install(FILES tools/cmake/glgate-config.cmake tools/cmake/add_gate.cmake ${version_file}
  DESTINATION ${package_dir})

# As a subproject, leave CPack's settings to the parent.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(CPACK_GENERATOR TGZ)
find_program(GLGATE_SHLIBDEPS dpkg-shlibdeps)
if(GLGATE_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_VENDOR glgate)
set(CPACK_PACKAGE_CONTACT "The glgate project" CACHE STRING "The maintainer of the .deb")
set(CPACK_PACKAGE_DESCRIPTION
  "A gate for CI: it checks each renderer against YAML expectations, proves the
limits that the driver advertises, and writes JUnit. Includes the C++ library,
its headers and its CMake package.")
set(CPACK_PACKAGE_FILE_NAME glgate-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_SOURCE_GENERATOR "")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# dpkg-shlibdeps cannot see libraries that are loaded with dlopen. The default platform and its
# drivers are required, the other platforms recommended, and the benchmarks' peer libraries
# suggested.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
  "libgl1, libgles2, libgbm1, libglfw3, libx11-6, libxrandr2, libwayland-client0, libwayland-egl1")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libosmesa6, libepoxy0, libglu1-mesa, libgtest-dev")
include(CPack)
