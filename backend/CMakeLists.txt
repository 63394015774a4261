# A layer may include only the layers it USES, and theirs. `npm run lint:includes` checks that.
rpat_layer(core LIBRARIES Boost::headers date::date Threads::Threads)
target_include_directories(rpat_core SYSTEM PUBLIC
  $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(rpat_core PRIVATE RPAT_VERSION="${PROJECT_VERSION}")
set_source_files_properties(core/fmt_runtime.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

rpat_layer(spec USES core LIBRARIES rpat_toml nlohmann_json::nlohmann_json)
rpat_layer(data USES core LIBRARIES
  Boost::headers date::date FastFloat::fast_float Iconv::Iconv nlohmann_json::nlohmann_json
  rpat_deflate rpat_pugixml rpat_uchardet rpat_utf8proc)
rpat_layer(models USES core LIBRARIES Boost::headers Eigen3::Eigen)
rpat_layer(estimation USES models LIBRARIES Boost::headers Eigen3::Eigen NLopt::nlopt)
rpat_layer(assessment USES estimation LIBRARIES Boost::headers Eigen3::Eigen NLopt::nlopt)
rpat_layer(analysis USES assessment data spec)
rpat_layer(output USES analysis LIBRARIES
  Boost::headers nlohmann_json::nlohmann_json rpat_md rpat_pages)
rpat_layer(server USES output LIBRARIES Boost::headers nlohmann_json::nlohmann_json Threads::Threads)
rpat_layer(cli USES output server LIBRARIES CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(rpat cli/main.cpp)
target_link_libraries(rpat PRIVATE rpat_cli)
set_target_properties(rpat PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT RPAT_SANITIZE)
  target_link_options(rpat PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()

# Sanitizer builds compile fastest unoptimised, but these layers would then run too slowly.
foreach(layer core data models estimation assessment)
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
