cmake_minimum_required(VERSION 3.22)
project(rpat VERSION 1.1.0 LANGUAGES C CXX DESCRIPTION "Software reliability and release analysis")

option(RPAT_TESTS "Build the C++ tests" ON)
option(RPAT_WERROR "Treat compiler warnings as errors" OFF)
option(RPAT_FUZZERS "Build the libFuzzer targets, which need Clang" OFF)
set(RPAT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)
include(cmake/Pages.cmake)

add_subdirectory(backend)
if(EMSCRIPTEN)
  return()
endif()

include(cmake/Packaging.cmake)

if(RPAT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
