# This set-up has never been run on Windows; see docs/install.md.

# windeployqt brings Qt and its plugins. The other libraries are looked up in the prefixes that they were found in.
list(TRANSFORM CMAKE_PREFIX_PATH APPEND "/bin" OUTPUT_VARIABLE library_folders)
get_filename_component(compiler_folder "${CMAKE_CXX_COMPILER}" DIRECTORY)
install(TARGETS panelplan panelplan-cli
        RUNTIME_DEPENDENCIES
            DIRECTORIES ${library_folders} "${compiler_folder}"
            PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
            POST_EXCLUDE_REGEXES "[Ss]ystem32")
qt_generate_deploy_app_script(TARGET panelplan FILENAME_VARIABLE deploy_script)
install(SCRIPT "${deploy_script}")
include(InstallRequiredSystemLibraries)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION . RENAME LICENSE.txt)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Panelplan)
set(CPACK_PACKAGE_EXECUTABLES panelplan Panelplan)
set(CPACK_NSIS_PACKAGE_NAME Panelplan)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr SHCTX "Software\Classes\.panelplan" "" "Panelplan.Project"
    WriteRegStr SHCTX "Software\Classes\Panelplan.Project" "" "Panelplan project"
    WriteRegStr SHCTX "Software\Classes\Panelplan.Project\shell\open\command" "" '"$INSTDIR\bin\panelplan.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey SHCTX "Software\Classes\.panelplan"
    DeleteRegKey SHCTX "Software\Classes\Panelplan.Project"
]])
