pinion_test_program(window pinion_ui)
