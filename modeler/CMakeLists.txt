find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(TBB REQUIRED)
find_package(tsl-robin-map REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)

# The installed library is made of the same objects as the program. Hidden names keep calls among them direct.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

pinion_sources(sources core geometry polygons topology surface boolean planar shapes analysis editing)
add_library(pinion_modeler STATIC ${sources})
target_include_directories(pinion_modeler PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(pinion_modeler PUBLIC fmt::fmt glm::glm PRIVATE PkgConfig::GMP TBB::tbb tsl::robin_map)

add_subdirectory(formats)
add_subdirectory(library)
if(PINION_APP OR PINION_TESTS)
    add_subdirectory(memory)
endif()
