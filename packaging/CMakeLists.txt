# What `cmake --install` puts where, and the packages that CPack makes of it.
include(GNUInstallDirs)

set(CPACK_PACKAGE_NAME panelplan)
set(CPACK_PACKAGE_VENDOR "Panelplan maintainers")
set(CPACK_PACKAGE_CONTACT "Panelplan maintainers <maintainers@users.noreply.panelplan.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "planner for a shipyard's panel line")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/samples" DESTINATION "${CMAKE_INSTALL_DATADIR}/panelplan")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs/" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/panelplan")

if(WIN32)
    include(Windows.cmake)
else()
    include(Linux.cmake)
endif()
include(CPack)
