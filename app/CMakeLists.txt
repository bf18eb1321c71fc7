# A library for each concern, so that widgets stay out of the lower ones. Each uses only those listed above it.
add_subdirectory(operations)
add_subdirectory(script)
add_subdirectory(cli)

add_executable(pinion main.cpp)
target_link_libraries(pinion PRIVATE pinion_cli pinion_operations)
