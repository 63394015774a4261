# Three components:
#   program  what `cmake --install` and the .deb install; NLopt comes from the system
#   nlopt    the copy of NLopt that the .tar.gz adds
#   editor   the program, NLopt and the licences in one folder, for the VSIX
include(GNUInstallDirs)

# Also in the build folder: CMake would pad that program's path with empty entries, which make
# the loader search the working folder.
set_target_properties(rpat PROPERTIES
  INSTALL_RPATH "$ORIGIN;$ORIGIN/../lib/rpat"
  INSTALL_RPATH_USE_LINK_PATH ON
  BUILD_WITH_INSTALL_RPATH ON)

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

# One real file under the name that the loader asks for, since a VSIX cannot hold links.
get_target_property(nlopt_type NLopt::nlopt TYPE)
if(nlopt_type STREQUAL "SHARED_LIBRARY")
  set(nlopt FILES $<TARGET_FILE:NLopt::nlopt> RENAME $<TARGET_SONAME_FILE_NAME:NLopt::nlopt>)
  install(${nlopt} DESTINATION lib/rpat COMPONENT nlopt EXCLUDE_FROM_ALL)
  install(${nlopt} DESTINATION . COMPONENT editor EXCLUDE_FROM_ALL)
endif()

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
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_LIST_DIR}/PackageContents.cmake)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_RPAT_BUILD_DIR ${PROJECT_BINARY_DIR})

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS git)

include(CPack)
