find_package(TBB REQUIRED)
pinion_test_program(modeler pinion_formats pinion_library TBB::tbb)
