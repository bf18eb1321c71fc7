set(OpenGL_GL_PREFERENCE GLVND)
find_package(OpenGL REQUIRED COMPONENTS OpenGL EGL)
find_package(GIF REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Gui Widgets OpenGLWidgets)

pinion_sources(sources scene)
add_library(pinion_scene STATIC ${sources})
target_link_libraries(pinion_scene PUBLIC pinion_modeler)

pinion_sources(sources drawing)
add_library(pinion_drawing STATIC ${sources})
target_link_libraries(pinion_drawing PUBLIC pinion_scene PRIVATE Qt6::Core)

# Each shader becomes a constant in `shaders.h`: `body.vert` is `shaders::body_vert`.
file(GLOB shader_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/shaders/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_files})
set(shaders "")
foreach(shader_file IN LISTS shader_files)
    cmake_path(GET shader_file FILENAME name)
    string(MAKE_C_IDENTIFIER ${name} name)
    file(READ ${shader_file} text)
    string(APPEND shaders "inline constexpr const char* ${name} = R\"glsl(${text})glsl\";\n")
endforeach()
file(CONFIGURE OUTPUT generated/shaders.h CONTENT "#pragma once\nnamespace pinion::shaders {\n@shaders@}\n" @ONLY)

pinion_sources(sources gl)
add_library(pinion_gl STATIC ${sources})
target_include_directories(pinion_gl SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_compile_definitions(pinion_gl PRIVATE GL_GLEXT_PROTOTYPES)
target_link_libraries(pinion_gl PUBLIC pinion_scene PRIVATE OpenGL::OpenGL OpenGL::EGL)

pinion_sources(sources png)
add_library(pinion_png STATIC ${sources})
target_link_libraries(pinion_png PUBLIC pinion_gl Qt6::Gui PRIVATE GIF::GIF)

pinion_sources(sources viewport)
add_library(pinion_viewport STATIC ${sources})
pinion_moc(pinion_viewport)
target_link_libraries(pinion_viewport PUBLIC pinion_png Qt6::Widgets PRIVATE Qt6::OpenGLWidgets)
