# A library for each concern, so that widgets stay out of the lower ones. Each uses only those listed above it.
add_subdirectory(outlines)
add_subdirectory(operations)
add_subdirectory(document)
add_subdirectory(commands)
add_subdirectory(script)
add_subdirectory(cli)
add_subdirectory(ui)

# Linking the resources of the window needs the targets of Qt in this folder too.
find_package(Qt6 REQUIRED COMPONENTS Core)
add_executable(pinion main.cpp)
target_compile_definitions(pinion PRIVATE PINION_VERSION="${PROJECT_VERSION}")
target_link_libraries(pinion PRIVATE pinion_cli pinion_ui pinion_memory)
