rpat_layer(core LIBRARIES Boost::headers date::date Threads::Threads)
target_include_directories(rpat_core SYSTEM PUBLIC
  $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(rpat_core PRIVATE RPAT_VERSION="${PROJECT_VERSION}")

rpat_layer(spec USES core LIBRARIES rpat_toml nlohmann_json::nlohmann_json)
rpat_layer(data USES core LIBRARIES
  Boost::headers date::date FastFloat::fast_float Iconv::Iconv nlohmann_json::nlohmann_json
  rpat_minizip rpat_pugixml)
rpat_layer(models USES core LIBRARIES Boost::headers Eigen3::Eigen)
rpat_layer(estimation USES models LIBRARIES Boost::headers Eigen3::Eigen NLopt::nlopt)
rpat_layer(assessment USES estimation LIBRARIES Boost::headers Eigen3::Eigen NLopt::nlopt)
rpat_layer(analysis USES assessment data spec)
rpat_layer(output USES analysis LIBRARIES nlohmann_json::nlohmann_json)
rpat_layer(server USES output LIBRARIES Boost::headers nlohmann_json::nlohmann_json Threads::Threads)
rpat_layer(cli USES output server LIBRARIES CLI11::CLI11 nlohmann_json::nlohmann_json)

# A layer's own build rules, where it has any.
file(GLOB layer_rules CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*/*.cmake)
foreach(rules IN LISTS layer_rules)
  include(${rules})
endforeach()
