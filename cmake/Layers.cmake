# rpat_layer(NAME [USES layer...] [LIBRARIES target...]) builds backend/NAME as rpat_NAME. Of
# its folders native/ and wasm/, only the one for this build is compiled.
function(rpat_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 LAYER "" "" "USES;LIBRARIES")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/backend/${name}/*.cpp)
  if(EMSCRIPTEN)
    set(other_build native)
  else()
    set(other_build wasm)
  endif()
  list(FILTER sources EXCLUDE REGEX "/backend/${name}/${other_build}/|/main\\.cpp$")
  list(TRANSFORM LAYER_USES PREPEND rpat_)

  add_library(rpat_${name} STATIC ${sources})
  target_include_directories(rpat_${name} PUBLIC ${PROJECT_SOURCE_DIR}/backend)
  target_link_libraries(rpat_${name} PUBLIC ${LAYER_USES} PRIVATE ${LAYER_LIBRARIES})
endfunction()
