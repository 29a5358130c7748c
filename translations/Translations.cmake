# The translations are built into the window as :/translations/panelplan_CODE.qm. check.py keeps them complete.
get_target_property(moc Qt6::moc LOCATION)
cmake_path(GET moc PARENT_PATH qt_tools)
find_program(LRELEASE_PROGRAM lrelease HINTS "${qt_tools}/../bin" "${qt_tools}" REQUIRED) # A cross build has only the host's.
file(GLOB catalogues CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/panelplan_*.ts")
set(compiled_catalogues)
foreach(catalogue IN LISTS catalogues)
    get_filename_component(name "${catalogue}" NAME_WE)
    set(compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    add_custom_command(OUTPUT "${compiled}" DEPENDS "${catalogue}" VERBATIM
                       COMMAND "${LRELEASE_PROGRAM}" -silent "${catalogue}" -qm "${compiled}")
    list(APPEND compiled_catalogues "${compiled}")
endforeach()
qt_add_resources(panelplan_app translations PREFIX "/translations" BASE "${CMAKE_CURRENT_BINARY_DIR}"
                 FILES ${compiled_catalogues})
