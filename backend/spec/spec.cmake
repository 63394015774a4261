# This file switches toml++'s assertions off, which must not reach the others.
set_source_files_properties(${CMAKE_CURRENT_LIST_DIR}/value.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
