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
    if(MSVC)
        # The sources are UTF-8, and MSVC would read them in the system's code page.
        target_compile_options(${target} PRIVATE /utf-8)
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

# Precompiles the headers in resources/cmake/precompiled/NAME.h for some targets, which must have the same settings.
# With one unit per target there is nothing to gain, and the Clang tools could not read GCC's file.
function(amoeboscope_precompile name first)
    if(AMOEBOSCOPE_ONE_UNIT)
        return()
    endif()
    target_precompile_headers(${first} PRIVATE "${PROJECT_SOURCE_DIR}/resources/cmake/precompiled/${name}.h")
    foreach(target IN LISTS ARGN)
        target_precompile_headers(${target} REUSE_FROM ${first})
    endforeach()
endfunction()

# Optimises less in a release build, and so compiles sooner: for code that spends its time in Qt or waits for the user.
function(amoeboscope_optimise flags)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        foreach(target IN LISTS ARGN)
            target_compile_options(${target} PRIVATE "$<$<CONFIG:Release>:${flags}>")
        endforeach()
    endif()
endfunction()

# Stops if a target includes a header from a part of ui/ that it does not link. All parts share one include path, so the
# compiler would not object.
function(amoeboscope_check_includes target)
    set(pending ${target})
    set(linked "")
    while(pending)
        list(POP_FRONT pending library)
        if(library MATCHES "^amoeboscope" AND NOT library IN_LIST linked)
            list(APPEND linked ${library})
            get_target_property(libraries ${library} LINK_LIBRARIES)
            list(APPEND pending ${libraries})
        endif()
    endwhile()
    get_target_property(files ${target} SOURCES)
    foreach(file IN LISTS files)
        file(STRINGS "${file}" includes REGEX "^#include \"ui/")
        foreach(include IN LISTS includes)
            string(REGEX REPLACE "^#include \"ui/([a-z]+)/.*" "\\1" part "${include}")
            if(NOT amoeboscope_${part} IN_LIST linked)
                message(SEND_ERROR "${file} includes a header of ui/${part}, which ${target} does not link.")
            endif()
        endforeach()
    endforeach()
endfunction()
