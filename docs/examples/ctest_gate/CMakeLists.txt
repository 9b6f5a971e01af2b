cmake_minimum_required(VERSION 3.22)
project(ctest_gate CXX)

find_package(glgate REQUIRED)

enable_testing()
glgate_add_gate(driver EXPECTATIONS baseline game.yaml OPTIONS --timeout 60)
