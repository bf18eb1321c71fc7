pinion_sources(sources .)
add_executable(pinion_fuzz EXCLUDE_FROM_ALL ${sources})
target_link_libraries(pinion_fuzz PRIVATE pinion_document)
target_link_options(pinion_fuzz PRIVATE -fsanitize=fuzzer)
