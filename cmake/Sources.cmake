# Libraries that are compiled from their sources, with this build's compiler and standard library.
set(RPAT_SOURCE_CACHE ${PROJECT_SOURCE_DIR}/.cache/sources CACHE PATH
    "Where source packages are unpacked")

# Sets `result` to the sources of a Debian source package: the folder that RPAT_SOURCE_<PACKAGE>
# names, or else one that apt fetches once.
function(rpat_source_folder package result)
  string(TOUPPER RPAT_SOURCE_${package} option)
  set(${option} "" CACHE PATH "The unpacked sources of ${package}, if apt is not to fetch them")
  if(${option})
    set(${result} ${${option}} PARENT_SCOPE)
    return()
  endif()

  if(NOT EXISTS ${RPAT_SOURCE_CACHE}/${package})
    message(STATUS "Fetching the source package ${package}")
    execute_process(
      COMMAND sh ${PROJECT_SOURCE_DIR}/scripts/fetch-source.sh ${package} ${RPAT_SOURCE_CACHE}
      RESULT_VARIABLE status ERROR_VARIABLE errors)
    if(NOT status EQUAL 0)
      message(FATAL_ERROR "apt could not fetch the sources of ${package}. Unpack a release of it "
                          "anywhere, and pass -D${option}=FOLDER.\n${errors}")
    endif()
  endif()
  set(${result} ${RPAT_SOURCE_CACHE}/${package} PARENT_SCOPE)
endfunction()

# rpat_source_library(TARGET PACKAGE SOURCES glob... [HEADERS folder...] [PRIVATE_HEADERS glob...]
#                     [EXCEPT regex]), with paths inside the package. HEADERS is its top by default.
function(rpat_source_library target package)
  cmake_parse_arguments(PARSE_ARGV 2 LIBRARY "" "EXCEPT" "HEADERS;PRIVATE_HEADERS;SOURCES")
  rpat_source_folder(${package} folder)
  foreach(kind HEADERS PRIVATE_HEADERS SOURCES)
    set(${kind})
    foreach(pattern IN LISTS LIBRARY_${kind})
      file(GLOB found RELATIVE ${folder} ${folder}/${pattern})
      if(NOT found)
        message(FATAL_ERROR "${folder} has no ${pattern}, so it is not the sources of ${package}.")
      endif()
      list(APPEND ${kind} ${found})
    endforeach()
    if(LIBRARY_EXCEPT)
      list(FILTER ${kind} EXCLUDE REGEX ${LIBRARY_EXCEPT})
    endif()
    list(TRANSFORM ${kind} PREPEND ${folder}/)
  endforeach()

  if(NOT HEADERS)
    set(HEADERS ${folder})
  endif()

  add_library(${target} STATIC ${SOURCES})
  target_include_directories(${target} SYSTEM PUBLIC ${HEADERS} PRIVATE ${PRIVATE_HEADERS})
  target_compile_options(${target} PRIVATE -w)
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
endfunction()
