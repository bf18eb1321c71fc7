# A library for each concern, so that widgets stay out of the lower ones. Each uses only those listed above it.
add_subdirectory(operations)
