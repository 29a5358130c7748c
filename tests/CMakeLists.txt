find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(panelplan_test_support STATIC)
panelplan_add_folders(panelplan_test_support support)
target_link_libraries(panelplan_test_support PUBLIC panelplan_core Qt6::Test)
target_compile_definitions(panelplan_test_support PRIVATE PANELPLAN_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

# One program for each folder keeps linking short; each NAME_test.cpp in it is a CTest test of its own.
function(panelplan_add_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;HEADERS;LAUNCHER")
    set(program ${folder}-tests)
    panelplan_add_program(${program})
    panelplan_add_folders(${program} ${folder})
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    if(NOT MSVC)
        # Optimizing the tests' own code takes far longer than it saves.
        target_compile_options(${program} PRIVATE -O0)
    endif()
    target_link_libraries(${program} PRIVATE panelplan_test_support ${arg_LIBRARIES})
    target_precompile_headers(${program} PRIVATE ${arg_HEADERS} <QTest>)
    file(GLOB_RECURSE files "${folder}/*_test.cpp")
    foreach(file IN LISTS files)
        get_filename_component(name "${file}" NAME_WE)
        add_test(NAME ${folder}/${name}
                 COMMAND ${arg_LAUNCHER} ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${program}> ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "LC_ALL=C.UTF-8")
    endforeach()
endfunction()

panelplan_add_tests(core LIBRARIES PkgConfig::HIGHWAY HEADERS ${PANELPLAN_QT_CORE_HEADERS})
include(fuzz/Fuzzers.cmake)
if(PANELPLAN_CORE_ONLY)
    return()
endif()

panelplan_add_tests(cli HEADERS ${PANELPLAN_QT_CORE_HEADERS})
add_dependencies(cli-tests panelplan-cli)

# Focus and drags need a real display, so each window test gets an X server of its own.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(display_launcher "${CMAKE_CURRENT_SOURCE_DIR}/with-display")
endif()
panelplan_add_tests(app LIBRARIES panelplan_app HEADERS ${PANELPLAN_QT_WIDGETS_HEADERS} LAUNCHER ${display_launcher})

# Benchmarks are built on request: each bench/NAME.cpp is the target bench-NAME.
find_package(benchmark QUIET)
file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
if(benchmark_FOUND)
    foreach(file IN LISTS benchmarks)
        get_filename_component(name "${file}" NAME_WE)
        add_executable(bench-${name} EXCLUDE_FROM_ALL "${file}")
        target_link_libraries(bench-${name} PRIVATE panelplan_app panelplan_test_support benchmark::benchmark)
    endforeach()
endif()
