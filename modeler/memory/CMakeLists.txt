find_package(mimalloc REQUIRED)

# A library of its own, because the allocator is a program's choice, and the sanitizers bring theirs.
add_library(pinion_memory STATIC allocator.cpp allocator.h)
target_include_directories(pinion_memory PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(pinion_memory PRIVATE mimalloc)
