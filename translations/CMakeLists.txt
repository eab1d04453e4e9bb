# Each area of the source has an `AREA_es.ts`, an `AREA_es_CL.ts` with only what Chile words differently, and, if it has
# plurals, an `AREA_en.ts` with only those.
foreach(language en es es_CL)
    file(GLOB sources CONFIGURE_DEPENDS *_${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${language}.qm)
    add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${sources} -qm ${compiled} DEPENDS ${sources})
    list(APPEND catalogues ${compiled})
endforeach()

# Qt's own Spanish, for its standard buttons and dialogs, travels inside the program too.
find_file(QT_SPANISH qtbase_es.qm HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT6_INSTALL_TRANSLATIONS} REQUIRED)
configure_file(${QT_SPANISH} qtbase_es.qm COPYONLY)
list(APPEND catalogues ${CMAKE_CURRENT_BINARY_DIR}/qtbase_es.qm)

qt_add_resources(pabellon_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
