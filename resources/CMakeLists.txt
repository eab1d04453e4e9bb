# Everything in the folders here travels inside the program, as `:/examples/…`, `:/icons/…` and so on.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(REMOVE_ITEM files CMakeLists.txt)
qt_add_resources(pabellon_io resources PREFIX / FILES ${files})
