# es.ts holds every text, es_CL.ts only what Chile words differently, and en.ts only the plurals.
foreach(language en es es_CL)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${language}.qm)
    add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${source} -qm ${compiled} DEPENDS ${source})
    list(APPEND catalogues ${compiled})
endforeach()

# Qt's own Spanish, for its standard buttons and dialogs, travels inside the program too.
find_file(QT_SPANISH qtbase_es.qm HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT6_INSTALL_TRANSLATIONS} REQUIRED)
configure_file(${QT_SPANISH} qtbase_es.qm COPYONLY)
list(APPEND catalogues ${CMAKE_CURRENT_BINARY_DIR}/qtbase_es.qm)

qt_add_resources(pabellon_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
