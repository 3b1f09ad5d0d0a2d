cmake_minimum_required(VERSION 3.22)
project(feynct VERSION 1.2.0 LANGUAGES CXX
  DESCRIPTION "Feynman rules and one-loop counterterms from a Lagrangian")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

option(FEYNCT_WERROR "Treat warnings as errors" OFF)
option(FEYNCT_TESTS "Build the tests" OFF)
option(FEYNCT_PYTHON_MODULE "Build the Python module" OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
# A unit spends its first five seconds on headers and their templates.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 32 CACHE STRING "The most sources in one unit")

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${FEYNCT_WERROR}>:-Werror>)

add_link_options(-Wl,--build-id)  # the key of the cache

find_package(PkgConfig REQUIRED)
pkg_check_modules(GINAC REQUIRED IMPORTED_TARGET ginac cln)
find_package(yaml-cpp REQUIRED)
find_package(fmt REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
find_package(cereal REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(runtime)
add_subdirectory(generator)
include(cmake/install.cmake)
if(FEYNCT_PYTHON_MODULE)
  add_subdirectory(python)
endif()
if(FEYNCT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
