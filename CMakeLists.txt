cmake_minimum_required(VERSION 3.25)
project(Pinion VERSION 1.0.0 DESCRIPTION "Solid modeler with robust booleans and cuts" LANGUAGES CXX)
include(GNUInstallDirs)

option(PINION_APP "Build the renderer and the application, which need Qt and OpenGL" ${PROJECT_IS_TOP_LEVEL})
option(PINION_TESTS "Build the tests, which need Qt Test" ${PINION_APP})
option(PINION_SANITIZE "Check addresses, undefined behaviour and the kernel's assertions" OFF)

if(PROJECT_IS_TOP_LEVEL)
    option(CMAKE_UNITY_BUILD "Compile sources in batches, which is quicker from scratch and slower after one edit" ON)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT PINION_SANITIZE)
        set(CMAKE_BUILD_TYPE Release)
    endif()
else()
    # Inside another project, nothing is written to its cache, and its flags leave the kernel exact and quick.
    set(CMAKE_UNITY_BUILD ON)
    add_compile_options(-fno-fast-math "$<$<CONFIG:>:-O2;-DNDEBUG>")
endif()

set(CMAKE_UNITY_BUILD_BATCH_SIZE 24)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # Lets moc run before any library is built.
# Qt 6.4's moc cannot parse GCC 12's <concepts> unless another standard header comes first.
# Named by its full path, or the build would never find it up to date.
file(CONFIGURE OUTPUT moc_prelude.h CONTENT "#include <cstddef>\n")
set(CMAKE_AUTOMOC_MOC_OPTIONS --include ${PROJECT_BINARY_DIR}/moc_prelude.h)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# The predicates' error bounds assume that every product is rounded, so nothing may be fused.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off)
add_compile_definitions(QT_NO_KEYWORDS)
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_compile_options(-Wno-subobject-linkage) # GCC takes a batch's sources for headers.
endif()
if(PINION_SANITIZE)
    add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

# Sets `variable` to the headers and sources under the given folders, so that a new file needs no edit here.
function(pinion_sources variable)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE source_patterns)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE header_patterns)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${source_patterns} ${header_patterns})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Runs moc for the target without the include paths, since it would spend nearly all its time reading library headers.
function(pinion_moc target)
    get_target_property(moc Qt6::moc LOCATION)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/moc @ONLY CONTENT [[#!/bin/sh
for word; do
    shift
    case $word in -I*) ;; *) set -- "$@" "$word" ;; esac
done
exec "@moc@" "$@"
]])
    file(CHMOD ${PROJECT_BINARY_DIR}/moc PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOMOC_EXECUTABLE ${PROJECT_BINARY_DIR}/moc)
endfunction()

# Precompiles the given headers, and those of ours that are slow to read and seldom change.
function(pinion_precompile target)
    set(ours app/operations/operation.h modeler/analysis/measures.h render/scene/camera.h)
    list(TRANSFORM ours PREPEND ${PROJECT_SOURCE_DIR}/)
    target_precompile_headers(${target} PRIVATE ${ARGN} <filesystem> <map> <set> <thread> <fmt/format.h> ${ours})
endfunction()

add_subdirectory(modeler)
if(PINION_APP)
    add_subdirectory(render)
    add_subdirectory(app)
    add_subdirectory(resources)
endif()
if(PINION_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
