# Gives a target every source below the named folders, and the project's compiler settings.
# Each folder compiles as one unit: Qt's headers are then parsed once per folder, not once per file.
# CI compiles each whole target as one, so names that are local to a file must be unique in its target.
function(amoeboscope_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH parent)
            cmake_path(RELATIVE_PATH parent BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
            if(AMOEBOSCOPE_ONE_UNIT)
                set(parent ${target})
            endif()
            string(MAKE_C_IDENTIFIER "${parent}" group)
            set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    # Qt 6.4's moc cannot parse GCC's <compare> when that is a file's first standard header, so it is made to skip it.
    set_target_properties(${target} PROPERTIES AUTOMOC_MOC_OPTIONS -D_COMPARE)
    # moc reads no generated file, so it need not wait for the libraries that the target links.
    set_target_properties(${target} PROPERTIES AUTOGEN_ORIGIN_DEPENDS OFF)
    target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_compile_definitions(${target} PRIVATE AMOEBOSCOPE_VERSION="${PROJECT_VERSION}")
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Indices are ints throughout; clang alone would count their use in [] as a conversion.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion
                               $<$<BOOL:${AMOEBOSCOPE_WERROR}>:-Werror>)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # At -O3, GCC 12 sees an impossible overlap inside std::string whenever a literal is put before a string.
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
    if(AMOEBOSCOPE_SANITIZE)
        target_compile_options(${target} PRIVATE -fsanitize=${AMOEBOSCOPE_SANITIZE} -fno-sanitize-recover=all)
        target_link_options(${target} PUBLIC -fsanitize=${AMOEBOSCOPE_SANITIZE})
    endif()
endfunction()
