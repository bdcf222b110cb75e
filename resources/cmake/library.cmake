# Installs the core and its public headers, for find_package(Amoeboscope) and the target Amoeboscope::core.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(destination "${CMAKE_INSTALL_LIBDIR}/cmake/Amoeboscope")
set(version_file "${CMAKE_CURRENT_BINARY_DIR}/AmoeboscopeConfigVersion.cmake")
write_basic_package_version_file("${version_file}" VERSION ${PROJECT_VERSION} COMPATIBILITY SameMajorVersion)

set_target_properties(amoeboscope_core PROPERTIES EXPORT_NAME core)
install(TARGETS amoeboscope_core EXPORT Amoeboscope
        ARCHIVE COMPONENT library
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/core/include/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" COMPONENT library)
install(EXPORT Amoeboscope NAMESPACE Amoeboscope:: FILE AmoeboscopeTargets.cmake
        DESTINATION "${destination}" COMPONENT library)
install(FILES "${CMAKE_CURRENT_LIST_DIR}/AmoeboscopeConfig.cmake" "${version_file}"
        DESTINATION "${destination}" COMPONENT library)
