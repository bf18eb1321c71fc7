find_package(muparser REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Core)

pinion_sources(sources .)
add_library(pinion_document STATIC ${sources})
pinion_moc(pinion_document)
target_link_libraries(pinion_document PUBLIC pinion_operations pinion_scene Qt6::Core PRIVATE muparser::muparser)
pinion_precompile(pinion_document <QObject>)
