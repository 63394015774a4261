# The targets of NativeLibraries.cmake, for WebAssembly.
set(RPAT_HEADER_FOLDERS /usr/include /usr/local/include /opt/homebrew/include CACHE STRING
    "Where this system keeps its header-only libraries")

# The system's include folder also holds its own C library, so only links to these are visible.
set(header_links ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${header_links})

function(rpat_header_library target)
  foreach(name IN LISTS ARGN)
    find_path(RPAT_HEADERS_${name} ${name} PATHS ${RPAT_HEADER_FOLDERS} PATH_SUFFIXES eigen3
              NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    if(NOT EXISTS ${header_links}/${name})
      file(CREATE_LINK ${RPAT_HEADERS_${name}}/${name} ${header_links}/${name} SYMBOLIC)
    endif()
  endforeach()
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${header_links})
endfunction()

rpat_header_library(Boost::headers boost)
rpat_header_library(CLI11::CLI11 CLI)
rpat_header_library(date::date date)
rpat_header_library(Eigen3::Eigen Eigen unsupported)
rpat_header_library(FastFloat::fast_float fast_float)
rpat_header_library(nlohmann_json::nlohmann_json nlohmann)
target_compile_definitions(date::date INTERFACE HAS_STRING_VIEW=1 ONLY_C_LOCALE=1)

# iconv is part of musl, and there are no threads.
add_library(Iconv::Iconv INTERFACE IMPORTED)
add_library(Threads::Threads INTERFACE IMPORTED)

rpat_source_library(rpat_md libmd HEADERS include SOURCES src/sha2.c)
target_include_directories(rpat_md PRIVATE ${CMAKE_CURRENT_LIST_DIR}/libmd)
rpat_source_library(rpat_pugixml pugixml HEADERS src SOURCES src/pugixml.cpp)
rpat_source_library(rpat_deflate libdeflate
  SOURCES lib/crc32.c lib/deflate_decompress.c lib/gzip_decompress.c lib/utils.c)
rpat_source_library(rpat_uchardet uchardet HEADERS src SOURCES src/*.cpp src/LangModels/*.cpp)
rpat_source_library(rpat_utf8proc utf8proc SOURCES utf8proc.c)
target_compile_definitions(rpat_utf8proc PUBLIC UTF8PROC_STATIC)
