add_library(amoeboscope_ui STATIC)
amoeboscope_sources(amoeboscope_ui scene export import document canvas tools playback panels experiments dialogs window)
set_target_properties(amoeboscope_ui PROPERTIES AUTOMOC ON)
target_link_libraries(amoeboscope_ui PUBLIC amoeboscope_core amoeboscope_formats
                                            Qt6::Widgets Qt6::Svg Qt6::Charts)

# Icons, examples and the manual are compiled in, as :/icons, :/examples and :/docs.
foreach(folder IN ITEMS icons examples docs)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/${folder}/*")
    if(files)
        qt_add_resources(amoeboscope_ui ${folder} PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${files})
    endif()
endforeach()
