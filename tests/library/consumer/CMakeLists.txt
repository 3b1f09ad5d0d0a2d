# A user's project. With LIBRARY it builds the generated folder; without, it finds the installed library.
cmake_minimum_required(VERSION 3.16)
project(consumer CXX)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

if(LIBRARY)
  add_subdirectory(${LIBRARY} library)
else()
  find_package(feynct_${MODEL} 1.0 REQUIRED)
endif()
find_package(Threads REQUIRED)

add_executable(program ${PROGRAM})
target_compile_definitions(program PRIVATE MODEL=${MODEL} MODEL_HEADER="${MODEL}/${MODEL}.hpp")
target_link_libraries(program PRIVATE feynct::${MODEL} Threads::Threads)
