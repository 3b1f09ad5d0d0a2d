# C++17 and Eigen only: these files are copied into every generated library. Those in library/ build only there.
file(GLOB sources CONFIGURE_DEPENDS feynct/*.cpp)
add_library(feynct_runtime STATIC ${sources})
target_include_directories(feynct_runtime PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(feynct_runtime PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
set_target_properties(feynct_runtime PROPERTIES CXX_STANDARD 17)
# Users build these files with their own warnings.
target_compile_options(feynct_runtime PRIVATE -Wmissing-field-initializers -Wpedantic)
