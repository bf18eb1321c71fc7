pinion_sources(sources .)
add_executable(pinion_bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(pinion_bench PRIVATE pinion_ui pinion_gl pinion_memory)
