include("${CMAKE_CURRENT_LIST_DIR}/AmoeboscopeTargets.cmake")
