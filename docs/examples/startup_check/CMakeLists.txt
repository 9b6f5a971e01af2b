cmake_minimum_required(VERSION 3.22)
project(startup_check CXX)

find_package(glgate REQUIRED)
find_package(glfw3 REQUIRED)

add_executable(startup_check main.cpp)
target_link_libraries(startup_check PRIVATE glgate::glgate glfw)
