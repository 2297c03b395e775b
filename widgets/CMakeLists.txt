rahmonic_glob(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(rahmonic_widgets STATIC ${sources})
target_link_libraries(rahmonic_widgets
    PUBLIC rahmonic_core Qt6::Widgets
    PRIVATE Rahmonic::QCustomPlot Qt6::PrintSupport Qt6::Svg)
target_precompile_headers(rahmonic_widgets PRIVATE ${RAHMONIC_WINDOW_HEADERS})
rahmonic_qt_target(rahmonic_widgets)
