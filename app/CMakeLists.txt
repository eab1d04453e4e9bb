add_executable(pabellon)
pabellon_sources(pabellon .)
target_compile_definitions(pabellon PRIVATE PABELLON_VERSION="${PROJECT_VERSION}")
target_link_libraries(pabellon PRIVATE pabellon_ui)
