set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT MSVC)
    # These settings let checkouts in different folders share results, precompiled headers included.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_INODECACHE=1 CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        add_compile_options(-fpch-preprocess)
    endif()
endif()

find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj $<$<BOOL:${RAHMONIC_WERROR}>:/WX>)
else()
    # GCC 12 reports overlaps that do not exist inside std::string (its bug 105329). Clang's -Wconversion is held to
    # what GCC's means.
    add_compile_options(-Wall -Wextra -Wconversion $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                        $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-sign-conversion>
                        -Wno-missing-field-initializers -fno-math-errno $<$<BOOL:${RAHMONIC_WERROR}>:-Werror>)
endif()

if(WIN32) # Linux's 8 MB, since the Vorbis encoder keeps its samples on the stack
    add_link_options($<IF:$<BOOL:${MSVC}>,LINKER:/STACK:8388608,LINKER:--stack=8388608>)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_TOOLCHAIN_FILE)
    add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj) # for the reason, see MinGW.cmake
endif()

# Before libc++ 20, which came with Xcode 26, jthread and stop_token count as experimental.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__cpp_lib_jthread version RAHMONIC_HAS_JTHREAD)
if(NOT RAHMONIC_HAS_JTHREAD AND CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    add_compile_options(-fexperimental-library)
    add_link_options(-fexperimental-library)
endif()

if(RAHMONIC_SANITIZE)
    add_compile_options(-fsanitize=${RAHMONIC_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_link_options(-fsanitize=${RAHMONIC_SANITIZE})
endif()

# A new file in a listed folder joins the build by itself.
function(rahmonic_glob result)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# Qt code waits for the user, not for the processor, so it is built for compile time.
function(rahmonic_qt_target target)
    # The moc of Qt 6.4 cannot parse <concepts>, so it is told that it has read it already.
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    # With its stamp in place, moc would not notice a file that has joined the target.
    file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    target_compile_definitions(${target} PRIVATE QCUSTOMPLOT_USE_LIBRARY)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<IF:$<OR:$<BOOL:${RAHMONIC_QUICK}>,$<CONFIG:Debug>>,-O0,-O1>)
    endif()
endfunction()

set(RAHMONIC_STANDARD_HEADERS <algorithm> <array> <atomic> <cmath> <complex> <filesystem> <functional> <map> <memory>
    <mutex> <numbers> <numeric> <optional> <random> <span> <stop_token> <string> <thread> <variant> <vector>)
set(RAHMONIC_WINDOW_HEADERS ${RAHMONIC_STANDARD_HEADERS} <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog>
    <QJsonObject> <QLabel> <QMainWindow> <QMenu> <QMouseEvent> <QPainter> <QPushButton> <QTimer> <QToolButton>)
