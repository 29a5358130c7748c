# Settings and helpers that all targets share.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

option(PANELPLAN_WARNINGS_AS_ERRORS "Stop at the first compiler warning, as `./dev test` does" OFF)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${PANELPLAN_WARNINGS_AS_ERRORS})
if(MSVC)
    add_compile_options(/W4 /utf-8 /permissive-)
else()
    # Designated initializers leave the other members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wimplicit-fallthrough -Wformat=2 -Wno-missing-field-initializers)
    # Vector kernels are written by hand; -O3 only lengthens the build.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # Clang 19 reports one inside libstdc++ 12's own stable_sort. GCC's builds still watch for deprecations.
    add_compile_options(-Wno-deprecated-declarations)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC spills AVX vectors with aligned moves to a stack that Windows aligns to 16 bytes only (its bug 54412).
    add_compile_options(-Wa,-muse-unaligned-vector-move)
endif()
if(WIN32)
    enable_language(RC)
    add_compile_definitions(NOMINMAX)
endif()

# A program. On Windows it gets the manifest that makes UTF-8 its code page, so that C libraries open any path.
function(panelplan_add_program target)
    add_executable(${target} ${ARGN})
    if(MSVC)
        target_sources(${target} PRIVATE "${PROJECT_SOURCE_DIR}/packaging/windows/panelplan.manifest")
    elseif(WIN32)
        target_sources(${target} PRIVATE "${PROJECT_SOURCE_DIR}/packaging/windows/manifest.rc")
    endif()
    if(MINGW)
        target_sources(${target} PRIVATE "${PROJECT_SOURCE_DIR}/packaging/windows/no_regexp_jit.cpp")
    endif()
endfunction()

# Compiling each folder as one unit makes a full build several times quicker.
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)

# Adds every source below the given folders to the target.
function(panelplan_add_folders target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        target_sources(${target} PRIVATE ${sources})
        # Highway kernels include themselves, so they stay out of the units.
        list(FILTER sources EXCLUDE REGEX "_kernel\\.cpp$")
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH parent)
            cmake_path(RELATIVE_PATH parent BASE_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" OUTPUT_VARIABLE unit)
            string(MAKE_C_IDENTIFIER "${unit}" unit)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${unit}")
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

set(PANELPLAN_STANDARD_HEADERS <algorithm> <chrono> <cmath> <functional> <memory> <numeric> <optional> <span>
    <stop_token> <thread> <variant> <vector>)
set(PANELPLAN_QT_CORE_HEADERS ${PANELPLAN_STANDARD_HEADERS} <QCoreApplication> <QDateTime> <QHash> <QJsonArray>
    <QJsonObject> <QLocale> <QMap> <QRegularExpression> <QSet> <QString>)
set(PANELPLAN_QT_WIDGETS_HEADERS ${PANELPLAN_QT_CORE_HEADERS} <QAction> <QApplication> <QBoxLayout> <QComboBox>
    <QDialog> <QLabel> <QMouseEvent> <QPainter> <QPushButton> <QStyledItemDelegate> <QTableView>)
