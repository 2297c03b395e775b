# QCustomPlot comes as two source files, so each packager has named it differently. This makes Rahmonic::QCustomPlot.
set(RAHMONIC_QCUSTOMPLOT_SOURCE "" CACHE PATH "A folder with qcustomplot.cpp and qcustomplot.h, to build them from")
add_library(Rahmonic::QCustomPlot INTERFACE IMPORTED)

if(RAHMONIC_QCUSTOMPLOT_SOURCE)
    set(sources ${RAHMONIC_QCUSTOMPLOT_SOURCE}/qcustomplot.cpp ${RAHMONIC_QCUSTOMPLOT_SOURCE}/qcustomplot.h)
    if(WIN32) # where QCUSTOMPLOT_USE_LIBRARY means a DLL
        add_library(qcustomplot SHARED ${sources})
        install(TARGETS qcustomplot RUNTIME)
    else()
        add_library(qcustomplot STATIC ${sources})
    endif()
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    target_compile_definitions(qcustomplot PRIVATE QCUSTOMPLOT_COMPILE_LIBRARY)
    target_compile_options(qcustomplot PRIVATE -w) # its warnings are not ours to mend
    target_include_directories(qcustomplot SYSTEM PUBLIC ${RAHMONIC_QCUSTOMPLOT_SOURCE})
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    target_link_libraries(Rahmonic::QCustomPlot INTERFACE qcustomplot)
    return()
endif()

# Debian's and Fedora's packages without the suffix are built for Qt 5.
find_package(QCustomPlotQt6 CONFIG QUIET)
find_package(unofficial-qcustomplot CONFIG QUIET)
pkg_check_modules(QCUSTOMPLOT QUIET IMPORTED_TARGET qcustomplot-qt6)
foreach(candidate QCustomPlotQt6::QCustomPlotQt6 unofficial::qcustomplot::qcustomplot PkgConfig::QCUSTOMPLOT)
    if(TARGET ${candidate})
        target_link_libraries(Rahmonic::QCustomPlot INTERFACE ${candidate})
        return()
    endif()
endforeach()
message(FATAL_ERROR "QCustomPlot 2.1 for Qt 6 was not found. Install it, or unpack its source and name that folder with "
                    "-DRAHMONIC_QCUSTOMPLOT_SOURCE=FOLDER.")
