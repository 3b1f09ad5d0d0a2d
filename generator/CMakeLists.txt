# One library per folder. A folder includes only those before it in layers.txt.
file(STRINGS layers.txt layers)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS layers.txt)
set(earlier feynct_runtime)
foreach(layer ${layers})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(feynct_${layer} STATIC ${sources})
  target_include_directories(feynct_${layer} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  target_link_libraries(feynct_${layer} PUBLIC ${earlier} $<BUILD_INTERFACE:fmt::fmt>
    PRIVATE fmt::fmt PkgConfig::GINAC yaml-cpp $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    $<BUILD_INTERFACE:cereal::cereal> Threads::Threads)
  target_compile_definitions(feynct_${layer} PRIVATE FEYNCT_VERSION="${PROJECT_VERSION}")
  if(NOT layer STREQUAL cli)
    install(TARGETS feynct_${layer} EXPORT feynct ARCHIVE DESTINATION lib/feynct)
  endif()
  set(earlier feynct_${layer})
endforeach()
# GiNaC's headers take longer to compile than the files that include them.
set_target_properties(feynct_algebra feynct_model feynct_derive PROPERTIES UNITY_BUILD ON)
# Little of the running time is spent in these, and -O1 compiles a third faster.
foreach(layer ir model derive check diff show eval decay scan emit api cli)
  target_compile_options(feynct_${layer} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

add_executable(feynct cli/main.cpp)
target_link_libraries(feynct PRIVATE feynct_cli)
target_compile_definitions(feynct PRIVATE FEYNCT_VERSION="${PROJECT_VERSION}")
# CLI11 is slow to optimize. But the linker takes this file's copies of the standard templates for the whole program.
target_compile_options(feynct PRIVATE $<$<CONFIG:Release>:-O1>)
# The algebra makes many small objects; this allocator saves a fifth of its time. Sanitizers bring their own.
find_library(FEYNCT_ALLOCATOR NAMES tcmalloc_minimal libtcmalloc_minimal.so.4)
if(FEYNCT_ALLOCATOR AND NOT CMAKE_CXX_FLAGS MATCHES "sanitize")
  target_link_libraries(feynct PRIVATE ${FEYNCT_ALLOCATOR})
endif()
set_target_properties(feynct PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The program finds its shipped files in share/feynct, in the build tree as when installed.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/feynct)
foreach(folder lagrangian templates runtime examples)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/feynct/${folder} SYMBOLIC)
endforeach()
