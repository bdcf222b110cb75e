# Builds and runs the project in this folder against the core, with Qt out of reach.
# WAY is FindPackage or FetchContent; SOURCE and BUILD are this project's trees; WORK is a scratch folder.
function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY "${WORK}" COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(REMOVE_RECURSE "${WORK}")
file(MAKE_DIRECTORY "${WORK}")

if(WAY STREQUAL "FindPackage")
    run("${CMAKE_COMMAND}" --install "${BUILD}" --component library --prefix "${WORK}/installed")
    file(RENAME "${WORK}/installed" "${WORK}/moved here")
    file(GLOB_RECURSE headers RELATIVE "${WORK}/moved here/include" "${WORK}/*.h")
    if(NOT headers STREQUAL "amoeboscope/cell.h;amoeboscope/decomposition.h;amoeboscope/fault.h;amoeboscope/phase.h")
        message(FATAL_ERROR "These are not the public headers: ${headers}")
    endif()
    set(origin "-DCMAKE_PREFIX_PATH=${WORK}/moved here")
else()
    # A repository of the sources as they stand, whether or not they are committed.
    file(COPY "${SOURCE}/CMakeLists.txt" "${SOURCE}/core" "${SOURCE}/resources" DESTINATION "${WORK}/repository")
    set(git git -C repository -c user.name=Test -c user.email=test@example.invalid -c commit.gpgSign=false)
    run(${git} init --quiet --initial-branch=main)
    run(${git} add --all)
    run(${git} commit --quiet --no-verify --message Sources)
    string(REPLACE " " "%20" url "file://${WORK}/repository")
    set(origin "-DREPOSITORY=${url}")
endif()

run("${CMAKE_COMMAND}" -S "${CMAKE_CURRENT_LIST_DIR}" -B consumer -G "${GENERATOR}" "-DCMAKE_CXX_COMPILER=${COMPILER}"
    "${origin}" -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON --no-warn-unused-cli)
run("${CMAKE_COMMAND}" --build consumer --parallel 2)
execute_process(COMMAND "${WORK}/consumer/consumer" OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
if(NOT output STREQUAL "1 hole, 6 regions\n")
    message(FATAL_ERROR "The consumer printed: ${output}")
endif()
file(REMOVE_RECURSE "${WORK}")
