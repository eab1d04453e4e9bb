# Everything in the folders here travels inside the program, as `:/examples/…`, `:/icons/…` and so on.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(REMOVE_ITEM files CMakeLists.txt)
qt_add_resources(pabellon_io resources PREFIX / FILES ${files})

# The guide that Help shows, with its pictures.
set(docs ${PROJECT_SOURCE_DIR}/docs)
file(GLOB guide CONFIGURE_DEPENDS ${docs}/guide.md ${docs}/es/guia.md ${docs}/images/*.png)
qt_add_resources(pabellon_io guide PREFIX /docs BASE ${docs} FILES ${guide})
