find_package(Qt6 REQUIRED COMPONENTS Gui)

pinion_test_program(app pinion_script Qt6::Gui)
target_compile_definitions(app_tests PRIVATE PINION_PROGRAM="$<TARGET_FILE:pinion>")
add_dependencies(app_tests pinion)
pinion_precompile(app_tests)
target_compile_options(app_tests PRIVATE -O0)
