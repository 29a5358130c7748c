install(TARGETS panelplan panelplan-cli)
install(FILES linux/panelplan.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES linux/panelplan.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
install(FILES linux/panelplan-mime.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages" RENAME panelplan.xml)
install(FILES linux/panelplan-cli.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions"
        RENAME panelplan-cli)
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/panelplan.svg"
        DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(FILES debian/copyright DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/panelplan")

# Compresses while configuring, so that installing needs nothing built but the two programs.
find_program(GZIP_PROGRAM gzip REQUIRED)
function(panelplan_install_compressed file destination)
    configure_file("${file}" "${file}" @ONLY)
    set(copy "${CMAKE_CURRENT_BINARY_DIR}/${file}")
    execute_process(COMMAND "${GZIP_PROGRAM}" -9 --no-name --force --keep "${copy}" COMMAND_ERROR_IS_FATAL ANY)
    install(FILES "${copy}.gz" DESTINATION "${destination}")
endfunction()
panelplan_install_compressed(man/panelplan.1 "${CMAKE_INSTALL_MANDIR}/man1")
panelplan_install_compressed(man/panelplan-cli.1 "${CMAKE_INSTALL_MANDIR}/man1")
panelplan_install_compressed(debian/changelog "${CMAKE_INSTALL_DATADIR}/doc/panelplan")

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or started at run time, which dpkg-shlibdeps cannot see. libqt6svg6 holds the plugins for the icons.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6svg6, qt6-translations-l10n, fonts-dejavu-core, fonts-wqy-microhei, coinor-cbc")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Panelplan orders the blocks of a panel line and assigns its teams, taking
account of blocked stations, part buffers, shifts, outages and due dates.
It imports spreadsheets, shows the plan as a Gantt chart, replans when the
week goes wrong and prints work lists.

The package holds the desktop program and panelplan-cli for scripts.")
