# Another project that uses the core. build_consumer.cmake builds it.
cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

if(REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(Amoeboscope GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
    FetchContent_MakeAvailable(Amoeboscope)
else()
    find_package(Amoeboscope 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Amoeboscope::core)
