# What is installed round the program, and the Debian package of it all.
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS pinion)
install(FILES desktop/pinion.desktop DESTINATION ${data}/applications)
install(FILES desktop/pinion.xml DESTINATION ${data}/mime/packages)
install(DIRECTORY examples DESTINATION ${data}/pinion)
install(FILES ../README.md DESTINATION ${data}/doc/pinion)
install(DIRECTORY ../docs DESTINATION ${data}/doc/pinion)

# The window gives the icon its theme's colour. A desktop needs one that suits any background.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS icons/pinion.svg)
file(READ icons/pinion.svg icon)
string(REPLACE currentColor "#1fb5a3" icon "${icon}")
file(CONFIGURE OUTPUT pinion.svg CONTENT "@icon@" @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pinion.svg DESTINATION ${data}/icons/hicolor/scalable/apps)

add_custom_target(pinion_manuals ALL)

# Installs what `pinion help` prints for the options that follow.
function(pinion_install_help name folder)
    set(file ${CMAKE_CURRENT_BINARY_DIR}/help/${name})
    add_custom_command(OUTPUT ${file} DEPENDS pinion
        COMMAND ${CMAKE_COMMAND} -E make_directory help
        COMMAND pinion help ${ARGN} > ${file}.part
        COMMAND ${CMAKE_COMMAND} -E rename ${file}.part ${file})
    target_sources(pinion_manuals PRIVATE ${file})
    install(FILES ${file} DESTINATION ${folder})
endfunction()

pinion_install_help(pinion.1 ${CMAKE_INSTALL_MANDIR}/man1 --man)
pinion_install_help(pinion ${data}/bash-completion/completions --completion bash)
pinion_install_help(_pinion ${data}/zsh/vendor-completions --completion zsh)
# Debian's zsh looks in the folder above under /usr, and in this one under /usr/local.
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/help/_pinion DESTINATION ${data}/zsh/site-functions)
pinion_install_help(pinion.fish ${data}/fish/vendor_completions.d --completion fish)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME pinion)
set(CPACK_PACKAGE_CONTACT "The Pinion project")
set(CPACK_PACKAGE_DESCRIPTION "Pinion combines, cuts and edits polyhedral solids in a window, from the shell and
from JavaScript. It reads and writes STL, 3MF, OBJ, PLY and OFF.
The package also holds its kernel as a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not among the linked libraries.
file(STRINGS desktop/run_packages.txt run_packages)
list(JOIN run_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
include(CPack)
