find_package(Qt6 REQUIRED COMPONENTS Gui Svg)

pinion_sources(sources .)
add_library(pinion_outlines STATIC ${sources})
target_link_libraries(pinion_outlines PUBLIC pinion_modeler PRIVATE Qt6::Gui Qt6::Svg)
