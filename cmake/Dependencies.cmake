find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3 fftw3f)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile>=1.2)
pkg_check_modules(PORTAUDIO REQUIRED IMPORTED_TARGET portaudio-2.0)
pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)
find_package(fmt 9 REQUIRED)
find_package(FastFloat REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Svg LinguistTools Test)

# Asked for 3.4, Eigen 5 would refuse.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "Eigen ${Eigen3_VERSION} is too old: 3.4 or later is needed.")
endif()

# On Windows, soxr installs nothing for pkg-config.
find_path(SOXR_INCLUDE_DIR soxr.h REQUIRED)
find_library(SOXR_LIBRARY soxr REQUIRED)
add_library(Soxr::soxr INTERFACE IMPORTED)
target_include_directories(Soxr::soxr INTERFACE ${SOXR_INCLUDE_DIR})
target_link_libraries(Soxr::soxr INTERFACE ${SOXR_LIBRARY})

include(${CMAKE_CURRENT_LIST_DIR}/QCustomPlot.cmake)
