# Each NAME_fuzzer.cpp is the program fuzz-NAME and the test fuzz/NAME. Use `./dev check fuzz`.
option(PANELPLAN_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
if(NOT PANELPLAN_FUZZ)
    return()
endif()
set(PANELPLAN_FUZZ_SECONDS 600 CACHE STRING "How long each fuzzer runs as a test")
math(EXPR fuzz_timeout "${PANELPLAN_FUZZ_SECONDS} + 300")

add_custom_target(fuzzers)
file(GLOB fuzzer_files CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*_fuzzer.cpp")
foreach(file IN LISTS fuzzer_files)
    get_filename_component(name "${file}" NAME_WE)
    string(REPLACE "_fuzzer" "" name "${name}")
    add_executable(fuzz-${name} "${file}")
    target_link_libraries(fuzz-${name} PRIVATE panelplan_test_support)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz-${name})

    # New inputs and findings go to the build folder; the seeds are only read.
    set(folder "${PROJECT_BINARY_DIR}/fuzzing/${name}")
    file(MAKE_DIRECTORY "${folder}/corpus")
    add_test(NAME fuzz/${name} WORKING_DIRECTORY "${folder}"
             COMMAND fuzz-${name} corpus "${CMAKE_CURRENT_LIST_DIR}/seeds/${name}" -max_len=16384 -timeout=20
                     -max_total_time=${PANELPLAN_FUZZ_SECONDS} -dict=${CMAKE_CURRENT_LIST_DIR}/words.dict)
    set_tests_properties(fuzz/${name} PROPERTIES TIMEOUT ${fuzz_timeout} ENVIRONMENT "LC_ALL=C.UTF-8")
endforeach()

target_link_libraries(fuzz-workbook PRIVATE PkgConfig::LIBZIP)
file(COPY "${PROJECT_SOURCE_DIR}/tests/data/release1/every-key.panelplan" DESTINATION "${PROJECT_BINARY_DIR}/fuzzing/project/corpus")
