# libFuzzer programs for the functions of targets.h, over an instrumented copy of the readers alone. See docs/fuzzing.md.
set(engine ${PROJECT_SOURCE_DIR}/engine)
add_library(pabellon_fuzzed STATIC)
pabellon_sources(pabellon_fuzzed ${engine}/model ${engine}/history ${engine}/io/json ${engine}/lists)
foreach(file catalogue_file day_file files profile text versioned_file worded_table wording)
    pabellon_files(pabellon_fuzzed ${engine}/io/${file}.cpp)
endforeach()
qt_add_resources(pabellon_fuzzed vocabulary PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/lists/vocabulary.json)
# The plain engine supplies the little else that the readers call.
target_link_libraries(pabellon_fuzzed PUBLIC pabellon_engine
    Qt6::Core QuaZip::QuaZip LibXml2::LibXml2 nlohmann_json::nlohmann_json)
target_compile_definitions(pabellon_fuzzed PUBLIC _GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
target_compile_options(pabellon_fuzzed
    PUBLIC -O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=undefined)
target_link_options(pabellon_fuzzed PUBLIC -fsanitize=fuzzer,address,undefined)

function(pabellon_fuzzer name target)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT [[
#include "tests/fuzz/targets.h"

// Recording a stack for each allocation takes longer than the reading. Set ASAN_OPTIONS to get them for a finding.
extern "C" const char* __asan_default_options() {
    return "malloc_context_size=0:quarantine_size_mb=16";
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    if (!pabellon::fuzz::@target@(QByteArray(bytes, static_cast<qsizetype>(size))))
        std::abort();
    return 0;
}
]])
    add_executable(${name} ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE pabellon_fuzzed)
endfunction()

pabellon_fuzzer(list_fuzzer list)
pabellon_fuzzer(workbook_fuzzer workbook)
pabellon_fuzzer(markup_fuzzer markup)
pabellon_fuzzer(day_file_fuzzer dayFile)
