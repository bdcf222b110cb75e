# Unoptimised code builds quickest under the sanitizers, but the algorithms would then run too slowly.
add_compile_options($<$<CONFIG:Sanitize>:-O1>)

add_library(amoeboscope_core STATIC)
add_library(Amoeboscope::core ALIAS amoeboscope_core)
amoeboscope_sources(amoeboscope_core
    include support grid direct verifier generators simulator subroutines programs recording experiments api)
target_include_directories(amoeboscope_core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_compile_features(amoeboscope_core PUBLIC cxx_std_20)
set_target_properties(amoeboscope_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
include("${PROJECT_SOURCE_DIR}/resources/cmake/library.cmake")

if(AMOEBOSCOPE_APPS)
    find_package(nlohmann_json 3.10 REQUIRED)
    add_library(amoeboscope_formats STATIC)
    amoeboscope_sources(amoeboscope_formats formats)
    target_link_libraries(amoeboscope_formats PUBLIC amoeboscope_core Qt6::Core PRIVATE nlohmann_json::nlohmann_json)
endif()
