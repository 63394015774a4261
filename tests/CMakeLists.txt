find_package(Catch2 2.13 REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(rpat_test_support STATIC ${support_sources})
target_include_directories(rpat_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rpat_test_support PUBLIC
  rpat_core Boost::headers Catch2::Catch2 Eigen3::Eigen nlohmann_json::nlohmann_json)
# The code under test is optimised; optimising the tests too would only slow the build.
target_compile_options(rpat_test_support PUBLIC -O0)
set_target_properties(rpat_test_support PROPERTIES UNITY_BUILD OFF)

set(skipped_status 77)
set_source_files_properties(support/main.cpp PROPERTIES
  COMPILE_DEFINITIONS RPAT_SKIPPED_STATUS=${skipped_status})

# These layers' tests tagged [reference] are a ctest entry of their own, which can be skipped.
set(layers_with_reference_tests data estimation)

# One program for each layer, from tests/<layer>/*.cpp.
add_custom_target(all_tests)
foreach(layer core spec data models estimation assessment analysis output server cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  if(sources)
    add_executable(${layer}_tests ${sources})
    target_link_libraries(${layer}_tests PRIVATE rpat_test_support rpat_${layer})
    add_dependencies(all_tests ${layer}_tests)
    set(filter)
    if(layer IN_LIST layers_with_reference_tests)
      set(filter "~[reference]")
      add_test(NAME ${layer}-reference COMMAND ${layer}_tests "[reference]" --warn NoTests
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
      set_tests_properties(${layer}-reference PROPERTIES SKIP_RETURN_CODE ${skipped_status})
    endif()
    # These make thousands of forecasts, which would take the sanitizers minutes.
    if(RPAT_SANITIZE)
      string(APPEND filter "~[calibration]")
    endif()
    add_test(NAME ${layer} COMMAND ${layer}_tests ${filter} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endforeach()

# The layers' tests leave out the command line, which Vitest tests only in the release build.
if(RPAT_SANITIZE MATCHES "address")
  add_test(NAME program COMMAND rpat run samples/ntds.rpat samples/tracker.csv
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()

# A fuzzer may use the server and every layer below it.
if(RPAT_FUZZERS)
  file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
  foreach(source IN LISTS fuzz_sources)
    cmake_path(GET source STEM name)
    add_executable(fuzz_${name} ${source})
    target_link_libraries(fuzz_${name} PRIVATE rpat_server nlohmann_json::nlohmann_json)
    target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()

file(GLOB extra_rules CONFIGURE_DEPENDS */*.cmake)
foreach(rules IN LISTS extra_rules)
  include(${rules})
endforeach()
