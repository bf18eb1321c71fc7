pinion_sources(sources .)
add_library(pinion_operations STATIC ${sources})
target_link_libraries(pinion_operations PUBLIC pinion_modeler pinion_formats pinion_outlines)
pinion_precompile(pinion_operations)
