find_package(Qt6 REQUIRED COMPONENTS Widgets Svg)

# One library for the four folders that use widgets, which then share a precompiled header.
pinion_sources(sources ../widgets ../shell ../tools .)
add_library(pinion_ui STATIC ${sources})
pinion_moc(pinion_ui)
target_link_libraries(pinion_ui PUBLIC pinion_script pinion_viewport Qt6::Widgets PRIVATE Qt6::Svg)
target_compile_options(pinion_ui PRIVATE $<$<CONFIG:Release>:-O1>) # The heavy work is done elsewhere.
pinion_precompile(pinion_ui
    <QApplication> <QBoxLayout> <QLabel> <QLineEdit> <QMenu> <QPainter> <QPushButton> <QToolButton> <QTimer> <QtEvents>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/*.js)
qt_add_resources(pinion_ui interface PREFIX / BASE ${resources} FILES ${files} ${resources}/style.qss)

file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(pinion_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${PROJECT_SOURCE_DIR}/README.md ${pages})
