set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_SANITIZE "-O0 -g1")

# Designated initialisers leave defaulted members out on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)

# GCC 12 reports these falsely inside std::string and std::optional.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(-Wno-maybe-uninitialized -Wno-restrict)
endif()

# No fused multiply-add, which only some processors have: all give the same digits.
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86")
  add_compile_options(-ffp-contract=off)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  # std::string is then optimised with our code, where Debian's library has it unoptimised.
  add_compile_definitions(_LIBCPP_DISABLE_EXTERN_TEMPLATE)
  add_link_options(-fwasm-exceptions -msimd128)
endif()

if(RPAT_WERROR)
  add_compile_options(-Werror)
endif()

if(RPAT_SANITIZE)
  add_compile_options(-fsanitize=${RPAT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${RPAT_SANITIZE})
endif()
