find_package(CLI11 REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Core)

pinion_sources(sources .)
add_library(pinion_cli STATIC ${sources})
target_compile_definitions(pinion_cli PRIVATE PINION_VERSION="${PROJECT_VERSION}")
target_link_libraries(pinion_cli PRIVATE pinion_script pinion_drawing pinion_png pinion_memory CLI11::CLI11 Qt6::Core)
