pinion_sources(sources .)
add_library(pinion_commands STATIC ${sources})
target_link_libraries(pinion_commands PUBLIC pinion_document)
