include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(data ${CMAKE_INSTALL_DATADIR})
set(desktop resources/desktop/org.rahmonic.Rahmonic)
install(TARGETS rahmonic rahmonic-cli rahmonic-render BUNDLE DESTINATION .)
install(FILES ${desktop}.desktop DESTINATION ${data}/applications)
install(FILES ${desktop}.xml DESTINATION ${data}/mime/packages)
install(FILES ${desktop}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES resources/icons/rahmonic.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/man/rahmonic.1 resources/man/rahmonic-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES LICENSE DESTINATION ${data}/doc/rahmonic RENAME copyright)

install(DIRECTORY docs examples DESTINATION share/rahmonic)
if(WIN32)
    install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_BINDIR})
endif()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Rahmonic)
install(TARGETS rahmonic_library EXPORT Rahmonic FILE_SET HEADERS)
install(EXPORT Rahmonic NAMESPACE Rahmonic:: FILE RahmonicConfig.cmake DESTINATION ${package})
write_basic_package_version_file(RahmonicConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/RahmonicConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME rahmonic)
set(CPACK_PACKAGE_CONTACT "The Rahmonic developers <rahmonic@example.org>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Removes a room's reflections from loudspeaker measurements, in linked time,
spectrum and cepstrum panes, and runs sounds through vocoders. With a
command-line program and a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Loaded at run time, so no linker sees them: the X11 and SVG plugins, and a font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5), fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, libasound2-plugins")
include(CPack)
