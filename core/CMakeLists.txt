# The engine is plain C++: the problem in numbers, its timing and the searches.
add_library(panelplan_engine STATIC)
panelplan_add_folders(panelplan_engine engine)
target_include_directories(panelplan_engine PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(panelplan_engine PUBLIC Threads::Threads PRIVATE PkgConfig::HIGHWAY)
if(NOT MSVC)
    # An unoptimized search is of no use, also while working on the window.
    target_compile_options(panelplan_engine PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O2>)
endif()

# The rest of the core adds names, dates, messages and files, with QtCore alone.
add_library(panelplan_core STATIC)
panelplan_add_folders(panelplan_core base project plan explain exact solve replan whatif formats importing study)
target_link_libraries(panelplan_core PUBLIC panelplan_engine Qt6::Core
                      PRIVATE PkgConfig::XLSXWRITER PkgConfig::LIBZIP PkgConfig::UCHARDET)
target_compile_definitions(panelplan_core PUBLIC PANELPLAN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(panelplan_core PRIVATE ${PANELPLAN_QT_CORE_HEADERS})
