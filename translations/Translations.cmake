# The translations are built into the window as :/translations/panelplan_CODE.qm. check.py keeps them complete.
# Qt's LinguistTools package is missing from a cross build, which has only the host's program.
find_program(LRELEASE_PROGRAM lrelease REQUIRED
             HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" "${QT_HOST_PATH}/${QT6_HOST_INFO_BINDIR}")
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
