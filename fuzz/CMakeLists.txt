# libFuzzer targets for the parsers, under AddressSanitizer and UBSan. Needs clang; fuzz/run drives it.
cmake_minimum_required(VERSION 3.22)
project(feynct_fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)

get_filename_component(root ${PROJECT_SOURCE_DIR} DIRECTORY)
include_directories(${root}/generator ${root}/runtime)

function(add_part name)
  list(TRANSFORM ARGN PREPEND ${root}/)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  list(FILTER sources EXCLUDE REGEX "/yaml[^/]*$")
  add_library(${name} STATIC ${sources})
endfunction()

function(add_fuzzer name)
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE ${ARGN})
endfunction()

add_part(text runtime/feynct/text.cpp)
add_part(slha runtime/feynct/error.cpp runtime/feynct/inputs.cpp runtime/feynct/slha.cpp)
add_part(syntax generator/syntax/*.cpp)
add_part(wolfram generator/modfile/wolfram/*.cpp)
add_part(modfile generator/modfile/*.cpp generator/ir/*.cpp)

add_fuzzer(expression syntax text)
add_fuzzer(model_file modfile wolfram syntax text)
add_fuzzer(generic_model modfile wolfram syntax text)
add_fuzzer(slha slha text)
