install(DIRECTORY configs DESTINATION ${CMAKE_INSTALL_DATADIR}/rgif)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md CHANGELOG.md LICENSE CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)  # Debian's name for it.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The rgif authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What dpkg-shlibdeps cannot see: the programs that the harness starts, and what linking against
# the static library needs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot, fonts-dejavu-core, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "fonts-droid-fallback, fonts-unifont, libopencv-dev, libsuitesparse-dev, libopenblas-dev, \
libhwy-dev, libfmt-dev, libopenexr-dev, libpng-dev, libjpeg-dev, libtiff-dev, libwebp-dev, \
libexif-dev, libzip-dev, libyaml-cpp-dev")
include(CPack)
