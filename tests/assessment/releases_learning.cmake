# The program with which bench/releases.ts learns the constants of a release's forecast again.
add_executable(releases_learning ${PROJECT_SOURCE_DIR}/bench/releases/learning.cpp)
target_link_libraries(releases_learning PRIVATE rpat_analysis rpat_nlopt)
set_target_properties(releases_learning PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
