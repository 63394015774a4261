# A layer may include only the layers it USES, and theirs. `npm run lint:includes` checks that.
rpat_layer(core LIBRARIES Boost::headers Threads::Threads)
target_link_libraries(rpat_core PUBLIC rpat_fmt)
target_compile_definitions(rpat_core PRIVATE RPAT_VERSION="${PROJECT_VERSION}")

rpat_layer(spec USES core LIBRARIES Boost::headers FastFloat::fast_float rpat_toml)
rpat_layer(data USES core LIBRARIES
  Boost::headers date::date FastFloat::fast_float Iconv::Iconv nlohmann_json::nlohmann_json
  rpat_deflate rpat_pugixml rpat_uchardet rpat_utf8proc)
rpat_layer(models USES core LIBRARIES rpat_boost_math Eigen3::Eigen)
rpat_layer(estimation USES models LIBRARIES rpat_boost_math Eigen3::Eigen rpat_nlopt)
rpat_layer(assessment USES estimation LIBRARIES rpat_boost_math Eigen3::Eigen)
rpat_layer(analysis USES assessment data spec)
rpat_layer(output USES analysis LIBRARIES
  Boost::headers nlohmann_json::nlohmann_json rpat_md rpat_pages)
rpat_layer(server USES output LIBRARIES Boost::headers nlohmann_json::nlohmann_json Threads::Threads)
rpat_layer(cli USES output server LIBRARIES
  CLI11::CLI11 FastFloat::fast_float nlohmann_json::nlohmann_json)

if(EMSCRIPTEN)
  add_executable(rpat cli/wasm/main.cpp)
  target_link_libraries(rpat PRIVATE nlohmann_json::nlohmann_json)
  set_target_properties(rpat PROPERTIES SUFFIX .wasm)
  # A bare module: engine/ is its host, in place of the JavaScript that Emscripten would write.
  # Emscripten does not know its calls, so a missing one shows only when the module is loaded.
  # With the stack first in memory, its overflow traps where it would have overwritten data.
  target_link_options(rpat PRIVATE --no-entry -sSTANDALONE_WASM -sFILESYSTEM=0
    -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=8MB -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=1MB
    LINKER:--stack-first)
else()
  # Asio 1.74 would use std::result_of, which libc++ drops in C++20.
  if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    target_compile_definitions(rpat_server PRIVATE BOOST_ASIO_HAS_STD_INVOKE_RESULT)
  endif()

  # Never built. It puts the other build's files before clang-tidy and editors.
  file(GLOB wasm_sources CONFIGURE_DEPENDS */wasm/*.cpp)
  add_library(rpat_wasm OBJECT EXCLUDE_FROM_ALL ${wasm_sources})
  target_link_libraries(rpat_wasm PRIVATE rpat_cli)

  add_executable(rpat cli/native/main.cpp)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT RPAT_SANITIZE)
    target_link_options(rpat PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
  endif()
endif()
target_link_libraries(rpat PRIVATE rpat_cli)
set_target_properties(rpat PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Sanitizer builds compile fastest unoptimised, but these layers would then run too slowly.
set(hot_layers core models estimation assessment)
# TSan runs only the server's tests, which read little data.
if(NOT RPAT_SANITIZE STREQUAL "thread")
  list(APPEND hot_layers data)
endif()
foreach(layer IN LISTS hot_layers)
  target_compile_options(rpat_${layer} PRIVATE $<$<CONFIG:Sanitize>:-O1>)
endforeach()

# The layers that read what users write.
if(RPAT_FUZZERS)
  foreach(layer spec data server)
    target_compile_options(rpat_${layer} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
endif()

# A layer's own build rules, where it has any.
file(GLOB layer_rules CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*/*.cmake)
foreach(rules IN LISTS layer_rules)
  include(${rules})
endforeach()
