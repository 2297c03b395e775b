# Test code gains nothing from being optimised, and takes twice as long to compile.
set(RAHMONIC_QUICK ON)

# One program holds many test classes. Each file NameTest.cpp holds the class NameTest and is one CTest entry.
function(rahmonic_test_program target)
    rahmonic_glob(sources ${ARGN})
    add_executable(${target} ${sources} support/TestMain.cpp support/TestSupport.cpp)
    target_link_libraries(${target} PRIVATE rahmonic_messages rahmonic_audio Qt6::Test)
    rahmonic_qt_target(${target})
    add_dependencies(${target} rahmonic-cli)
    list(FILTER sources INCLUDE REGEX "Test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_test(NAME ${name} COMMAND ${target} ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 900 SKIP_RETURN_CODE 77 LABELS ${target})
    endforeach()
endfunction()

rahmonic_test_program(core-tests core cli)
target_sources(core-tests PRIVATE ${PROJECT_SOURCE_DIR}/core/library/Library.cpp)
set_source_files_properties(${PROJECT_SOURCE_DIR}/core/library/Library.cpp core/LibraryTest.cpp
    PROPERTIES COMPILE_DEFINITIONS RAHMONIC_BUILDS_LIBRARY) # or Windows would look for it in a DLL
target_link_libraries(core-tests PRIVATE PkgConfig::HIGHWAY Eigen3::Eigen)
target_precompile_headers(core-tests PRIVATE ${RAHMONIC_STANDARD_HEADERS} <QTest> <QProcess> <QTemporaryDir>)

set(window_support support/Reach.cpp support/User.cpp support/WindowSupport.cpp)
rahmonic_test_program(window-tests widgets app)
target_sources(window-tests PRIVATE ${window_support} core/io/MadeFiles.cpp)
target_link_libraries(window-tests PRIVATE rahmonic_window)
target_precompile_headers(window-tests PRIVATE ${RAHMONIC_WINDOW_HEADERS} <QTest> <QTemporaryDir>)

if(RAHMONIC_SANITIZE)
    rahmonic_glob(sources core/audio)
    add_executable(sanitized-tests ${sources} core/Allocations.cpp app/DocumentTest.cpp app/EnduranceTest.cpp
        app/sound/AuditionWindowTest.cpp support/TestMain.cpp support/TestSupport.cpp ${window_support})
    target_link_libraries(sanitized-tests PRIVATE rahmonic_window Qt6::Test)
    target_precompile_headers(sanitized-tests PRIVATE ${RAHMONIC_WINDOW_HEADERS} <QTest> <QTemporaryDir>)
    rahmonic_qt_target(sanitized-tests)
endif()

rahmonic_glob(sources benchmarks/core)
add_executable(core-benchmark ${sources} benchmarks/Benchmark.cpp)
target_link_libraries(core-benchmark PRIVATE rahmonic_core PkgConfig::HIGHWAY fmt::fmt)
target_precompile_headers(core-benchmark PRIVATE ${RAHMONIC_STANDARD_HEADERS})
set_source_files_properties(benchmarks/core/MultiplyAddPeak.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

rahmonic_glob(sources benchmarks/window)
add_executable(window-benchmark ${sources} benchmarks/Benchmark.cpp benchmarks/core/AddedMemory.cpp)
target_link_libraries(window-benchmark PRIVATE rahmonic_window Rahmonic::QCustomPlot Qt6::PrintSupport fmt::fmt)
rahmonic_qt_target(window-benchmark)

# Tests find their fixtures beside the programs, so that no source path is compiled in.
file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/fixtures ${PROJECT_BINARY_DIR}/fixtures SYMBOLIC COPY_ON_ERROR)
