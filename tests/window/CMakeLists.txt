pinion_test_program(window pinion_ui)
pinion_precompile(window_tests <QApplication> <QLineEdit> <QTemporaryDir> <QTimer>)
target_compile_options(window_tests PRIVATE -O0) # They do little but wait for the window.
