find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# One program per folder; each AMOEBOSCOPE_SUITE in it becomes a CTest test with the folder as its label.
function(amoeboscope_tests folder)
    set(target ${folder}_tests)
    add_executable(${target})
    amoeboscope_sources(${target} ${folder})
    set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    target_link_libraries(${target} PRIVATE test_support ${ARGN})
    if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8 AND Qt6_VERSION VERSION_LESS 6.12 AND NOT MSVC)
        # Qt 6.8's own QTRY macros narrow a long to an int. Those of 6.12 do not.
        target_compile_options(${target} PRIVATE -Wno-conversion)
    endif()
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*_test.cpp")
    foreach(file IN LISTS files)
        file(STRINGS "${file}" lines REGEX "^AMOEBOSCOPE_SUITE\\(")
        foreach(line IN LISTS lines)
            string(REGEX REPLACE "^AMOEBOSCOPE_SUITE\\(([A-Za-z0-9]+)\\).*" "\\1" suite "${line}")
            add_test(NAME ${suite} COMMAND ${target} ${suite})
            set_tests_properties(${suite} PROPERTIES LABELS ${folder} ENVIRONMENT QT_QPA_PLATFORM=offscreen)
        endforeach()
    endforeach()
endfunction()

add_library(test_support STATIC)
amoeboscope_sources(test_support support)
target_link_libraries(test_support PUBLIC amoeboscope_core Qt6::Test)
target_compile_definitions(test_support PUBLIC AMOEBOSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

amoeboscope_tests(core amoeboscope_formats)
amoeboscope_tests(ui amoeboscope_window)
amoeboscope_precompile(tests ui_tests)
# For the commands that the export dialogs copy.
add_dependencies(ui_tests amoeboscope-cli)

# These run the real programs.
amoeboscope_tests(app Qt6::Gui)
add_dependencies(app_tests amoeboscope amoeboscope-cli)
target_compile_definitions(app_tests PRIVATE AMOEBOSCOPE_CLI="$<TARGET_FILE:amoeboscope-cli>"
                           AMOEBOSCOPE_CMAKE="${CMAKE_COMMAND}" AMOEBOSCOPE_BUILD_DIR="${PROJECT_BINARY_DIR}")

amoeboscope_optimise(-O0 ui_tests app_tests)
amoeboscope_optimise(-O1 core_tests)

# The longest start first, so that no core idles at the end.
set_tests_properties(RandomUseTest MergingTest FitTest PROPERTIES COST 100)
set_tests_properties(BrowserTest PROPERTIES SKIP_REGULAR_EXPRESSION "Chromium is not installed")

foreach(way IN ITEMS FindPackage FetchContent)
    add_test(NAME Library${way} COMMAND "${CMAKE_COMMAND}" -DWAY=${way} "-DSOURCE=${PROJECT_SOURCE_DIR}"
             "-DBUILD=${PROJECT_BINARY_DIR}" "-DWORK=${CMAKE_CURRENT_BINARY_DIR}/library/${way}"
             "-DGENERATOR=${CMAKE_GENERATOR}" "-DCOMPILER=${CMAKE_CXX_COMPILER}"
             -P "${CMAKE_CURRENT_SOURCE_DIR}/library/build_consumer.cmake")
    set_tests_properties(Library${way} PROPERTIES LABELS library)
endforeach()

# Not a test, and built only on request: cmake --build build --target benchmarks
add_executable(benchmarks EXCLUDE_FROM_ALL)
amoeboscope_sources(benchmarks benchmarks)
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(benchmarks PRIVATE amoeboscope_window test_support)
