# Runs when cpack starts. Whoever builds the package maintains it, named as for Debian's own tools.
if(NOT "$ENV{DEBFULLNAME}" STREQUAL "" AND NOT "$ENV{DEBEMAIL}" STREQUAL "")
    set(CPACK_PACKAGE_CONTACT "$ENV{DEBFULLNAME} <$ENV{DEBEMAIL}>")
else()
    execute_process(COMMAND id -un OUTPUT_VARIABLE login OUTPUT_STRIP_TRAILING_WHITESPACE)
    cmake_host_system_information(RESULT host QUERY HOSTNAME)
    set(CPACK_PACKAGE_CONTACT "${login} <${login}@${host}>")
    message(WARNING "The maintainer is ${CPACK_PACKAGE_CONTACT}. Set DEBFULLNAME and DEBEMAIL for a package to pass on.")
endif()
