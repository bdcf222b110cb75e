add_executable(amoeboscope WIN32)
amoeboscope_sources(amoeboscope window)
target_link_libraries(amoeboscope PRIVATE amoeboscope_window)

add_executable(amoeboscope-cli)
amoeboscope_sources(amoeboscope-cli cli)
target_link_libraries(amoeboscope-cli PRIVATE amoeboscope_narration)

# The work is done in the libraries.
amoeboscope_optimise(-O1 amoeboscope amoeboscope-cli)
