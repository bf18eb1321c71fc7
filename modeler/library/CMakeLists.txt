include(CMakePackageConfigHelpers)

# Shared, so that a program needs neither the headers nor the link flags of what the kernel uses.
add_library(pinion_library SHARED solid.cpp)
add_library(Pinion::Pinion ALIAS pinion_library)
target_sources(pinion_library PUBLIC FILE_SET HEADERS FILES pinion/solid.h)
target_compile_features(pinion_library PUBLIC cxx_std_20)
target_link_libraries(pinion_library PRIVATE pinion_formats)
target_link_options(pinion_library PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(pinion_library PROPERTIES
    OUTPUT_NAME pinion
    EXPORT_NAME Pinion
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Pinion)
write_basic_package_version_file(PinionConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS pinion_library EXPORT Pinion FILE_SET HEADERS)
install(EXPORT Pinion NAMESPACE Pinion:: FILE PinionConfig.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/PinionConfigVersion.cmake DESTINATION ${package_folder})
