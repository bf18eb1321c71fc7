pinion_sources(sources .)
add_library(pinion_commands STATIC ${sources})
set_target_properties(pinion_commands PROPERTIES AUTOMOC ON)
target_link_libraries(pinion_commands PUBLIC pinion_document)
