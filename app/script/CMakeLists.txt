find_package(Qt6 REQUIRED COMPONENTS Qml)

pinion_sources(sources .)
add_library(pinion_script STATIC ${sources})
set_target_properties(pinion_script PROPERTIES AUTOMOC ON) # Here moc must read <QJSValue>, to register that type.
target_link_libraries(pinion_script PUBLIC pinion_commands PRIVATE Qt6::Qml)
