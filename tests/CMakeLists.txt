find_package(Qt6 REQUIRED COMPONENTS Test)

pinion_sources(sources support)
add_library(pinion_test_support STATIC ${sources})
target_link_libraries(pinion_test_support PUBLIC pinion_modeler Qt6::Test)

# One program for the current folder, `<layer>_tests`, and a CTest entry `<layer>.<name>` for each `<name>_test.cpp`.
# A whole task in the window goes by its own name, as in `task_tray`.
function(pinion_test_program layer)
    pinion_sources(sources .)
    add_executable(${layer}_tests ${sources})
    set_target_properties(${layer}_tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${layer}_tests PRIVATE pinion_test_support ${ARGN})
    target_precompile_headers(${layer}_tests PRIVATE <QTest>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM stem)
        string(REGEX REPLACE "_test$" "" name ${stem})
        string(REGEX REPLACE "^window\\.task_" "task_" entry ${layer}.${name})
        add_test(NAME ${entry} COMMAND ${layer}_tests ${name})
    endforeach()
endfunction()

add_subdirectory(modeler)
if(PINION_APP)
    add_subdirectory(render)
    add_subdirectory(app)
    add_subdirectory(window)
endif()
