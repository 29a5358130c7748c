# Icons and samples are built into the window as :/icons/NAME.svg and :/samples/NAME.panelplan.
file(GLOB resource_files CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/icons/*" "${CMAKE_CURRENT_LIST_DIR}/samples/*")
qt_add_resources(panelplan_app resources PREFIX "/" BASE "${CMAKE_CURRENT_LIST_DIR}" FILES ${resource_files})

# So is the planner's guide, as :/docs/guide/NAME.md.
file(GLOB manual_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/guide/*.md"
     "${PROJECT_SOURCE_DIR}/docs/guide/images/*.png")
qt_add_resources(panelplan_app manual PREFIX "/" BASE "${PROJECT_SOURCE_DIR}" FILES ${manual_files})

include("${PROJECT_SOURCE_DIR}/translations/Translations.cmake")
