# Installs the two programs and describes the Debian package. The library installs itself from core/.
include(GNUInstallDirs)
string(TOLOWER "${PROJECT_NAME}" package)

install(TARGETS amoeboscope amoeboscope-cli)
install(FILES resources/desktop/amoeboscope.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES resources/desktop/amoeboscope.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
install(FILES resources/icons/amoeboscope.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
# The window has these compiled in. The copies are for the command line and for reading elsewhere.
install(DIRECTORY resources/examples DESTINATION "${CMAKE_INSTALL_DATADIR}/${package}" FILES_MATCHING PATTERN *.amoebots)
install(DIRECTORY resources/docs/ DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/${package}")
install(FILES resources/desktop/copyright DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/${package}")
if(UNIX AND NOT CMAKE_CROSSCOMPILING)
    install(CODE "
        set(window [[$<TARGET_FILE:amoeboscope>]])
        set(cli [[$<TARGET_FILE:amoeboscope-cli>]])
        set(version ${PROJECT_VERSION})
        set(mandir [[${CMAKE_INSTALL_MANDIR}]])
        set(docdir [[${CMAKE_INSTALL_DATADIR}/doc/${package}]])
        include([[${CMAKE_CURRENT_LIST_DIR}/man_pages.cmake]])")
endif()

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_NAME ${package})
    set(CPACK_PROJECT_CONFIG_FILE "${CMAKE_CURRENT_LIST_DIR}/package_maintainer.cmake")
    set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/package_policy.cmake")
    set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "watch amoebots split themselves into convex regions")
    set(CPACK_PACKAGE_DESCRIPTION [[
An editor and simulator for the amoebot model with reconfigurable circuits.
It runs the geodesically convex decomposition round by round, verifies the
result and exports figures. A command line and a C++ library are included.]])
    set(CPACK_STRIP_FILES ON)
    set(CPACK_VERBATIM_VARIABLES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION science)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, hicolor-icon-theme")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, qt6-image-formats-plugins, qt6-wayland")
    include(CPack)
endif()
