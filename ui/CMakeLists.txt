# amoeboscope_part(NAME LIBRARY...): the folder NAME as the target amoeboscope_NAME.
function(amoeboscope_part name)
    add_library(amoeboscope_${name} STATIC)
    amoeboscope_sources(amoeboscope_${name} ${name})
    target_link_libraries(amoeboscope_${name} PUBLIC ${ARGN})
    amoeboscope_check_includes(amoeboscope_${name})
endfunction()

amoeboscope_part(pictures amoeboscope_core amoeboscope_formats Qt6::Gui Qt6::Svg)
amoeboscope_part(narration amoeboscope_pictures)
amoeboscope_part(widgets amoeboscope_narration Qt6::Widgets)
amoeboscope_part(drawing amoeboscope_widgets)
amoeboscope_part(editor amoeboscope_drawing)
amoeboscope_part(viewer amoeboscope_drawing)
amoeboscope_part(window amoeboscope_editor amoeboscope_viewer)
set(window_parts amoeboscope_widgets amoeboscope_drawing amoeboscope_editor amoeboscope_viewer amoeboscope_window)
set_target_properties(${window_parts} PROPERTIES AUTOMOC ON)
amoeboscope_precompile(gui amoeboscope_pictures amoeboscope_narration)
amoeboscope_precompile(widgets ${window_parts})
amoeboscope_optimise("-O2;-ftree-vectorize" amoeboscope_pictures amoeboscope_narration)
amoeboscope_optimise(-O1 ${window_parts})

# The glossary is a page of the manual, but every text that explains a picture links to it.
set(glossary "${PROJECT_SOURCE_DIR}/resources/docs/glossary.md")
qt_add_resources(amoeboscope_narration glossary PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES "${glossary}")

# Compiles a folder of resources into a target, as :/FOLDER.
function(amoeboscope_resources target folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/${folder}/*")
    list(REMOVE_ITEM files "${glossary}")
    qt_add_resources(${target} ${folder} PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${files})
endfunction()

amoeboscope_resources(amoeboscope_pictures icons)
amoeboscope_resources(amoeboscope_narration web)
amoeboscope_resources(amoeboscope_editor examples)
amoeboscope_resources(amoeboscope_window docs)
