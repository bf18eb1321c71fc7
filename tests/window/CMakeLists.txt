pinion_test_program(window pinion_ui)
pinion_precompile(window_tests <QApplication> <QLineEdit> <QTemporaryDir> <QTimer>)
