# The words for core's message codes, shared by both programs.
rahmonic_glob(sources messages)
add_library(rahmonic_messages STATIC ${sources})
target_link_libraries(rahmonic_messages PUBLIC rahmonic_core Qt6::Core)
target_precompile_headers(rahmonic_messages PRIVATE ${RAHMONIC_STANDARD_HEADERS} <QCoreApplication> <QLocale>)
rahmonic_qt_target(rahmonic_messages)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translations(rahmonic_messages TS_FILES ${catalogues} LRELEASE_OPTIONS -silent)

rahmonic_glob(sources cli)
add_executable(rahmonic-cli ${sources})
target_link_libraries(rahmonic-cli PRIVATE rahmonic_messages rahmonic_audio CLI11::CLI11 nlohmann_json::nlohmann_json fmt::fmt)
target_precompile_headers(rahmonic-cli PRIVATE ${RAHMONIC_STANDARD_HEADERS} <QCoreApplication> <fmt/format.h>)
rahmonic_qt_target(rahmonic-cli)

# rahmonic-cli looks for it beside itself, to draw plots as PNG and PDF.
add_executable(rahmonic-render render/main.cpp)
target_link_libraries(rahmonic-render PRIVATE Qt6::Gui Qt6::Svg)
add_dependencies(rahmonic-cli rahmonic-render)

# All of the window but main(), so that tests drive the real thing.
rahmonic_glob(sources document files jobs loudspeaker shell sound tools)
add_library(rahmonic_window STATIC MainWindow.cpp MainWindow.h ${sources})
target_link_libraries(rahmonic_window PUBLIC rahmonic_widgets rahmonic_messages rahmonic_audio)
target_precompile_headers(rahmonic_window PRIVATE ${RAHMONIC_WINDOW_HEADERS})
rahmonic_qt_target(rahmonic_window)

add_executable(rahmonic WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(rahmonic PRIVATE rahmonic_window)
set(resources ${PROJECT_SOURCE_DIR}/resources)
qt_add_resources(rahmonic icons PREFIX / BASE ${resources} FILES ${resources}/icons/rahmonic.svg)
rahmonic_qt_target(rahmonic)

# HelpMenu.cpp looks for the manual in these places.
if(WIN32)
    enable_language(RC)
    configure_file(${resources}/windows/rahmonic.rc.in rahmonic.rc)
    foreach(program rahmonic rahmonic-cli rahmonic-render)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/rahmonic.rc)
        target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    endforeach()
    set(manual ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/docs)
elseif(APPLE)
    set_target_properties(rahmonic PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${resources}/macos/Info.plist.in
        MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    set(manual ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/rahmonic.app/Contents/Resources/docs)
else()
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/rahmonic)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/rahmonic/docs SYMBOLIC COPY_ON_ERROR)
endif()
if(manual)
    add_custom_target(manual COMMAND ${CMAKE_COMMAND} -E rm -rf ${manual}
        COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/docs ${manual} VERBATIM)
    add_dependencies(rahmonic manual)
endif()
