pinion_sources(sources .)
add_executable(boolean_bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(boolean_bench PRIVATE pinion_formats pinion_memory)
