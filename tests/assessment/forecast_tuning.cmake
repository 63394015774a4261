# The program with which bench/forecast.ts repeats the choice of the forecast's constants.
add_executable(forecast_tuning ${PROJECT_SOURCE_DIR}/bench/forecast/tuning.cpp)
target_link_libraries(forecast_tuning PRIVATE rpat_analysis)
set_target_properties(forecast_tuning PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
