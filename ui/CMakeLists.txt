add_library(pabellon_ui STATIC)
pabellon_sources(pabellon_ui .)
set_target_properties(pabellon_ui PROPERTIES AUTOMOC ON)
target_link_libraries(pabellon_ui PUBLIC pabellon_io Qt6::Widgets Qt6::Charts Qt6::PrintSupport Qt6::Svg)
