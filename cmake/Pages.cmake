# rpat_pages holds the extension's chart renderer, for `rpat report` and `rpat serve`.
find_program(RPAT_NODE node)
find_program(RPAT_NPM npm)
if(RPAT_NODE AND RPAT_NPM)
  set(node_found ON)
else()
  set(node_found OFF)
endif()
option(RPAT_PAGES "Embed the chart renderer, which needs Node.js and npm packages" ${node_found})

if(RPAT_PAGES AND NOT node_found)
  message(FATAL_ERROR "RPAT_PAGES needs node and npm on PATH. Install Node.js 20 or later, or "
                      "pass -DRPAT_PAGES=OFF to build without HTML pages.")
endif()

set(extension ${PROJECT_SOURCE_DIR}/vscode-extension)
if(RPAT_PAGES)
  set(page_source ${PROJECT_BINARY_DIR}/page_assets.cpp)
  file(GLOB_RECURSE page_inputs CONFIGURE_DEPENDS ${extension}/charts/* ${extension}/scripts/*)
  add_custom_command(OUTPUT ${page_source}
    COMMAND ${RPAT_NODE} ${PROJECT_SOURCE_DIR}/scripts/embed-pages.mjs ${page_source}
    DEPENDS ${page_inputs} ${extension}/package-lock.json
            ${PROJECT_SOURCE_DIR}/scripts/embed-pages.mjs
    COMMENT "Bundling the chart renderer (-DRPAT_PAGES=OFF builds without it)"
    VERBATIM)
  add_library(rpat_pages STATIC ${page_source})
  target_compile_options(rpat_pages PRIVATE -Wno-overlength-strings)
else()
  message(STATUS "Building without HTML pages: `rpat report` will refuse to run. To have them, "
                 "install Node.js 20 or later and pass -DRPAT_PAGES=ON.")
  add_library(rpat_pages STATIC ${CMAKE_CURRENT_LIST_DIR}/no_page_assets.cpp)
endif()

target_include_directories(rpat_pages PRIVATE ${PROJECT_SOURCE_DIR}/backend)
