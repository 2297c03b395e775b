rahmonic_glob(sources base dsp export io loudspeaker measure project vocoder)
add_library(rahmonic_core STATIC ${sources})
target_include_directories(rahmonic_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
set_source_files_properties(base/Version.cpp PROPERTIES COMPILE_DEFINITIONS RAHMONIC_VERSION="${PROJECT_VERSION}")
target_link_libraries(rahmonic_core
    PUBLIC Threads::Threads
    PRIVATE PkgConfig::FFTW PkgConfig::SNDFILE Soxr::soxr PkgConfig::HIGHWAY fmt::fmt
            $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
            $<BUILD_INTERFACE:FastFloat::fast_float>)
target_precompile_headers(rahmonic_core PRIVATE ${RAHMONIC_STANDARD_HEADERS})
# Highway includes these files into themselves, once for each instruction set.
set_source_files_properties(vocoder/channel/ChannelKernels.cpp vocoder/ftt/FttKernel.cpp
    PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # In these, GCC 14 sees faults that cannot happen: inside Eigen, inside std::optional, and in a table's row.
    set_source_files_properties(vocoder/lifter/EchoFit.cpp vocoder/lifter/SoundCepstrum.cpp
        PROPERTIES COMPILE_OPTIONS "-Wno-alloc-size-larger-than;-Wno-stringop-overflow;-Wno-array-bounds")
    set_source_files_properties(project/ProjectStream.cpp PROPERTIES COMPILE_OPTIONS -Wno-maybe-uninitialized)
    set_source_files_properties(io/ImpulseExport.cpp PROPERTIES COMPILE_OPTIONS -Wno-dangling-reference)
endif()

# PortAudio brings the sound servers with it, so it has a target of its own.
rahmonic_glob(sources audio)
add_library(rahmonic_audio STATIC ${sources})
target_link_libraries(rahmonic_audio PUBLIC rahmonic_core PRIVATE PkgConfig::PORTAUDIO ${CMAKE_DL_LIBS})

add_subdirectory(library)
