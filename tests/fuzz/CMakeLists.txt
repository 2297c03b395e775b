# A project of its own, since it needs Clang and only the readers. scripts/fuzz builds and runs it.
cmake_minimum_required(VERSION 3.25)
project(RahmonicFuzzers LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET sndfile fmt)

add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
                    -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)

file(GLOB sources CONFIGURE_DEPENDS ${root}/core/io/*.cpp)
file(GLOB names CONFIGURE_DEPENDS ${root}/core/loudspeaker/driver/Angle*.cpp ${root}/core/loudspeaker/driver/NameTokens.cpp)
file(GLOB melody CONFIGURE_DEPENDS ${root}/core/vocoder/melody/*.cpp)
add_library(readers STATIC ${sources} ${root}/core/base/Message.cpp ${root}/core/project/ProjectStream.cpp
            ${root}/core/project/SampleBlocks.cpp ${names} ${melody})
target_include_directories(readers PUBLIC ${root})
target_link_libraries(readers PUBLIC PkgConfig::LIBRARIES)
target_precompile_headers(readers PRIVATE <algorithm> <cmath> <filesystem> <fstream> <functional> <map> <variant>)

foreach(target Text Pir Tim Mat Mdat Streams Names Project Melody)
    add_executable(Fuzz${target} Fuzz${target}.cpp)
    target_link_libraries(Fuzz${target} PRIVATE readers -fsanitize=fuzzer)
endforeach()

add_executable(MakeSeeds MakeSeeds.cpp ${root}/tests/core/io/MadeFiles.cpp)
target_link_libraries(MakeSeeds PRIVATE readers)

# A project's keys come from the table of effects, which also points to their code. That is never run here.
foreach(target FuzzProject MakeSeeds)
    target_link_options(${target} PRIVATE -no-pie LINKER:--unresolved-symbols=ignore-in-object-files)
endforeach()
