# What is installed where, and the Debian package of it. The package has no maintainer scripts and
# no file outside /usr, so that nothing it does can reach a station's records or sequences.

set(files ${PROJECT_SOURCE_DIR}/installer/files)
set(made ${PROJECT_BINARY_DIR}/package)
set(maintainer "Firstpass project <firstpass@example.org>")

string(TIMESTAMP package_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(${files}/changelog.in ${made}/changelog @ONLY)
configure_file(${files}/firstpass-gui.1.in ${made}/firstpass-gui.1 @ONLY)
configure_file(${files}/generate.cmake.in ${made}/generate.cmake @ONLY)
install(SCRIPT ${made}/generate.cmake)

# The programs look for ../share from where they are, so these folders are not configurable.
install(TARGETS firstpass firstpass-gui DESTINATION bin)
install(TARGETS firstpass-web DESTINATION libexec/firstpass)
install(FILES ${files}/firstpass-serve@.service DESTINATION lib/systemd/system)
install(DIRECTORY sequences/products/ DESTINATION share/firstpass/sequences FILES_MATCHING PATTERN *.lua PATTERN *.toml)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/locale DESTINATION share)
install(FILES ${made}/firstpass.lua DESTINATION share/firstpass/luals)
install(FILES ${made}/firstpass.bash DESTINATION share/bash-completion/completions RENAME firstpass)
install(FILES ${made}/firstpass.1.gz ${made}/firstpass-gui.1.gz DESTINATION share/man/man1)
install(FILES ${files}/60-firstpass.rules DESTINATION lib/udev/rules.d)
install(FILES ${files}/firstpass.desktop DESTINATION share/applications)
install(FILES ${files}/firstpass.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES ${files}/bench.toml DESTINATION share/doc/firstpass/examples)
install(FILES README.md ${files}/copyright ${made}/changelog.gz DESTINATION share/doc/firstpass)
install(DIRECTORY docs DESTINATION share/doc/firstpass)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT ${maintainer})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "test and provisioning station for Matrix Orbital displays")
set(CPACK_PACKAGE_DESCRIPTION
"Firstpass tests character displays at the end of a production line, writes
their serials and settings, and keeps a record of every run. It has a window
for operators, a command line, reports for QA, and a simulator that needs no
hardware.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The font of reports and labels, the libraries that are loaded when they are first needed, and the loader that
# GTK needs to draw its ticks and bullets.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, libedit2, libcurl4, libpq5, libpangocairo-1.0-0, librsvg2-common")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS udev)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS bash-completion)
include(CPack)
