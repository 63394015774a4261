# The programs with which the benchmarks repeat the choice of tuned constants.
foreach(part forecast backlog)
  add_executable(${part}_tuning ${PROJECT_SOURCE_DIR}/bench/${part}/tuning.cpp)
  target_link_libraries(${part}_tuning PRIVATE rpat_analysis)
  set_target_properties(${part}_tuning PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
