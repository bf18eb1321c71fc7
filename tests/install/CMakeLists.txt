# The sanitizers' libraries are no part of a package, nor of a program that uses ours.
if(NOT PINION_SANITIZE)
    foreach(way package fetch_content)
        add_test(NAME install.${way}
            COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
        set_tests_properties(install.${way} PROPERTIES COST 2 ENVIRONMENT CXX=${CMAKE_CXX_COMPILER})
    endforeach()
endif()
