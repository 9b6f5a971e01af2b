cmake_minimum_required(VERSION 3.22)
project(gtest_program CXX)

find_package(glgate REQUIRED)

add_executable(engine_tests engine_tests.cpp)
target_link_libraries(engine_tests PRIVATE glgate::gtest)

enable_testing()
add_test(NAME engine_tests COMMAND engine_tests WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
