find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(pabellon_test_support STATIC)
pabellon_sources(pabellon_test_support support)
target_link_libraries(pabellon_test_support PUBLIC pabellon_io Qt6::Test Qt6::Widgets)
target_compile_definitions(pabellon_test_support PRIVATE
    PABELLON_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PABELLON_PROGRAM="$<TARGET_FILE:pabellon>")

# One program a suite, and one ctest test for each `*_test.cpp` in it.
function(pabellon_suite suite)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${suite}/*_test.cpp)
    add_executable(${suite}_tests ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
    pabellon_sources(${suite}_tests ${suite})
    set_target_properties(${suite}_tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${suite}_tests PRIVATE pabellon_test_support ${ARGN})
    foreach(file ${files})
        cmake_path(GET file STEM name)
        add_test(NAME ${suite}/${name} COMMAND ${suite}_tests ${name})
        set_tests_properties(${suite}/${name} PROPERTIES TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

pabellon_suite(engine hwy::hwy)
pabellon_suite(ui pabellon_ui)
pabellon_suite(app)
add_dependencies(app_tests pabellon)
add_dependencies(ui_tests pabellon)

add_executable(pabellon_bench)
pabellon_sources(pabellon_bench benchmarks)
target_link_libraries(pabellon_bench PRIVATE pabellon_test_support pabellon_ui hwy::hwy)
add_dependencies(pabellon_bench pabellon)
