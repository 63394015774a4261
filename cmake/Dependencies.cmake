find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(date REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(FastFloat REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(NLopt REQUIRED)

# toml++ is used header-only. Debian's CMake target would link its shared library instead.
find_path(TOMLPLUSPLUS_INCLUDE_DIR toml++/toml.h REQUIRED)
add_library(rpat_toml INTERFACE)
target_include_directories(rpat_toml SYSTEM INTERFACE ${TOMLPLUSPLUS_INCLUDE_DIR})

# Static archives come first, so that the program needs no library its users may lack.
function(rpat_find_archive target library header)
  find_library(${target}_LIBRARY NAMES lib${library}.a ${library} REQUIRED)
  find_path(${target}_INCLUDE_DIR ${header} REQUIRED)
  add_library(${target} INTERFACE)
  target_link_libraries(${target} INTERFACE ${${target}_LIBRARY} ${ARGN})
  target_include_directories(${target} SYSTEM INTERFACE ${${target}_INCLUDE_DIR})
endfunction()

rpat_find_archive(rpat_zlib z zlib.h)
rpat_find_archive(rpat_minizip minizip minizip/unzip.h rpat_zlib)
rpat_find_archive(rpat_md md sha2.h)
rpat_find_archive(rpat_pugixml pugixml pugixml.hpp)
