find_package(EXPAT REQUIRED)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)

pinion_sources(sources .)
add_library(pinion_formats STATIC ${sources})
target_link_libraries(pinion_formats PUBLIC pinion_modeler PRIVATE EXPAT::EXPAT PkgConfig::ZIP tsl::robin_map)
