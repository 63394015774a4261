# Two components:
#   program  what `cmake --install`, the .deb and the .tar.gz install
#   editor   the program and the licences in one folder, for the VSIX and the npm package
include(GNUInstallDirs)

function(rpat_install_licences)
  install(FILES LICENSE THIRD-PARTY-NOTICES.txt ${ARGN})
  if(RPAT_PAGES)
    install(FILES vscode-extension/dist/notices.txt ${ARGN} RENAME THIRD-PARTY-NOTICES-JS.txt)
  endif()
endfunction()

install(TARGETS rpat COMPONENT program)
install(FILES README.md TYPE DOC COMPONENT program)
install(DIRECTORY docs samples schemas TYPE DOC COMPONENT program)
rpat_install_licences(TYPE DOC COMPONENT program)

install(TARGETS rpat DESTINATION . COMPONENT editor EXCLUDE_FROM_ALL)
rpat_install_licences(DESTINATION . COMPONENT editor EXCLUDE_FROM_ALL)

set(CPACK_GENERATOR TGZ)
find_program(RPAT_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(RPAT_DPKG_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()

string(TOLOWER "rpat-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}"
       CPACK_PACKAGE_FILE_NAME)
set(CPACK_PACKAGE_CONTACT "The rpat authors")
set(CPACK_PACKAGE_DESCRIPTION "Tells from a project's failure data whether it is reliable enough
to release, and if not, when it will be and at what cost.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} rpat program /)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS git)

include(CPack)
