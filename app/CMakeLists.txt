# Painting and reports need no widgets, so the command line shares them with the window.
add_library(panelplan_report STATIC)
panelplan_add_folders(panelplan_report render)
target_link_libraries(panelplan_report PUBLIC panelplan_core Qt6::Gui Qt6::Svg)
target_precompile_headers(panelplan_report PRIVATE ${PANELPLAN_QT_CORE_HEADERS} <QPainter>)

add_library(panelplan_app STATIC)
panelplan_add_folders(panelplan_app widgets shell pages window)
set_target_properties(panelplan_app PROPERTIES AUTOMOC ON)
if(NOT MSVC)
    # The window's time is spent in Qt and in the other libraries, and this shortens the first build.
    target_compile_options(panelplan_app PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
target_link_libraries(panelplan_app PUBLIC panelplan_report Qt6::Widgets Qt6::Charts Qt6::PrintSupport)
target_precompile_headers(panelplan_app PRIVATE ${PANELPLAN_QT_WIDGETS_HEADERS})
include("${PROJECT_SOURCE_DIR}/resources/Resources.cmake")

panelplan_add_program(panelplan WIN32 main.cpp)
target_link_libraries(panelplan PRIVATE panelplan_app)

panelplan_add_program(panelplan-cli)
panelplan_add_folders(panelplan-cli cli)
target_link_libraries(panelplan-cli PRIVATE panelplan_report)
target_precompile_headers(panelplan-cli PRIVATE ${PANELPLAN_QT_CORE_HEADERS})
