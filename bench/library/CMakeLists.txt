# cmake -S bench/library -B BUILD -DLIBRARY=DIR/cpp, where DIR holds the generated MSSM.
cmake_minimum_required(VERSION 3.16)
project(library_bench CXX)
set(CMAKE_CXX_FLAGS -O2)
add_subdirectory(${LIBRARY} library)
add_executable(library_bench main.cpp)
target_link_libraries(library_bench PRIVATE feynct::mssm)
