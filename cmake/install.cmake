include(GNUInstallDirs)

# The program looks for share/feynct beside its own folder, so the installed tree can be moved.
install(TARGETS feynct RUNTIME DESTINATION bin)
install(DIRECTORY lagrangian templates runtime examples schema DESTINATION share/feynct)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} FILES_MATCHING PATTERN "*.md")
configure_file(docs/feynct.1.in feynct.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/feynct.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The API, for find_package(feynct). The generator installs its own libraries.
install(TARGETS feynct_runtime EXPORT feynct ARCHIVE DESTINATION lib/feynct)
foreach(header api/feynct check/report decay/report diff/report emit/ufo/request eval/report scan/request
    syntax/diagnostic)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES generator/${header}.hpp DESTINATION include/feynct/${folder})
endforeach()
install(FILES runtime/feynct/error.hpp runtime/feynct/flavour_basis.hpp runtime/feynct/inputs.hpp
  runtime/feynct/slha.hpp runtime/feynct/decay.hpp
  DESTINATION include/feynct/feynct)
install(EXPORT feynct FILE feynctTargets.cmake DESTINATION lib/cmake/feynct)
install(FILES cmake/feynctConfig.cmake DESTINATION lib/cmake/feynct)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The feynct project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, gfortran, libeigen3-dev, texlive-latex-base")
set(CPACK_PACKAGE_DESCRIPTION
  "feynct derives Feynman rules and counterterms from a Lagrangian in YAML,\nand writes them as FeynArts model files, C++ tables and LaTeX.")
include(CPack)
