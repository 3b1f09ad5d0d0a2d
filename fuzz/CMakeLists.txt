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
find_package(fmt REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
link_libraries(fmt::fmt Eigen3::Eigen)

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

add_part(runtime runtime/feynct/*.cpp)
add_part(syntax generator/syntax/*.cpp)
add_part(ir generator/ir/*.cpp)
add_part(numeric generator/lower/*.cpp generator/numeric/*.cpp)
add_part(wolfram generator/modfile/wolfram/*.cpp)
add_part(modfile generator/modfile/*.cpp)

add_fuzzer(expression syntax runtime)
add_fuzzer(model_file modfile wolfram numeric ir syntax runtime)
add_fuzzer(generic_model modfile wolfram numeric ir syntax runtime)
add_fuzzer(slha runtime)
