# A zip that runs from any folder: the programs with their libraries, Qt's plugins and its translations beside them.
install(TARGETS panelplan panelplan-cli DESTINATION .)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION . RENAME LICENSE.txt)
install(FILES windows/qt.conf DESTINATION .)

set(programs "$<TARGET_FILE:panelplan>" "$<TARGET_FILE:panelplan-cli>")
foreach(plugin IN ITEMS QWindowsIntegrationPlugin QSvgPlugin QSvgIconPlugin)
    get_target_property(type Qt6::${plugin} QT_PLUGIN_TYPE)
    install(FILES "$<TARGET_FILE:Qt6::${plugin}>" DESTINATION "plugins/${type}")
    list(APPEND plugins "$<TARGET_FILE:Qt6::${plugin}>")
endforeach()

# Qt's own words, such as Cancel. A cross build takes the host's.
foreach(language IN ITEMS ja ko zh_CN)
    find_file(qt_words_${language} qtbase_${language}.qm NO_CMAKE_FIND_ROOT_PATH REQUIRED
              HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}" "${QT_HOST_PATH}/share/qt6/translations")
    install(FILES "${qt_words_${language}}" DESTINATION translations)
endforeach()

# Libraries are looked for in the prefixes and where the compiler keeps its own.
list(TRANSFORM CMAKE_PREFIX_PATH APPEND "/bin" OUTPUT_VARIABLE library_folders)
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
list(APPEND library_folders "${compiler_folder}" ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
file(GENERATE OUTPUT install_libraries.cmake CONTENT "
    set(objdump [[${CMAKE_OBJDUMP}]])
    set(folders [[${library_folders}]])
    set(pending [[${programs};${plugins}]])
    include([[${CMAKE_CURRENT_LIST_DIR}/windows/InstallLibraries.cmake]])")
install(SCRIPT "${CMAKE_CURRENT_BINARY_DIR}/install_libraries.cmake")

set(CPACK_GENERATOR ZIP)
