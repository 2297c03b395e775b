cmake_minimum_required(VERSION 3.25)
project(Rahmonic VERSION 1.1.0 LANGUAGES C CXX
        DESCRIPTION "Workbench for cepstral loudspeaker analysis and vocoders")

option(RAHMONIC_WERROR "Treat compiler warnings as errors" OFF)
option(RAHMONIC_QUICK "Leave window and test code unoptimised, for a short edit-compile cycle" OFF)
option(RAHMONIC_TESTS "Build the tests and the benchmark" ON)
set(RAHMONIC_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

include(cmake/Toolchain.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
include(cmake/Install.cmake)
if(RAHMONIC_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
