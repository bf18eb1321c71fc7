pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
find_package(Qt6 QUIET COMPONENTS Core)

# 3MF alone needs Qt, for XML. The program and the tests need it anyway, so only a bare kernel goes without.
pinion_sources(sources .)
if(NOT Qt6Core_FOUND)
    list(FILTER sources EXCLUDE REGEX "/three_mf/[^/]+$")
endif()
add_library(pinion_formats STATIC ${sources})
target_link_libraries(pinion_formats PUBLIC pinion_modeler PRIVATE PkgConfig::ZIP tsl::robin_map)
if(Qt6Core_FOUND)
    target_link_libraries(pinion_formats PRIVATE Qt6::Core)
    target_compile_definitions(pinion_formats PRIVATE PINION_3MF)
endif()
