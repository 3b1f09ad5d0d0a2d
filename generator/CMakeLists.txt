# One library per stage. A stage includes only those before it.
add_library(feynct_engine INTERFACE)
target_include_directories(feynct_engine INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(feynct_engine INTERFACE feynct_runtime fmt::fmt)

set(earlier feynct_engine)
foreach(stage syntax ir algebra model derive lower numeric modfile check diff show emit cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${stage}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  if(sources)
    add_library(feynct_${stage} STATIC ${sources})
    target_link_libraries(feynct_${stage} PUBLIC ${earlier}
      PRIVATE PkgConfig::GINAC yaml-cpp nlohmann_json::nlohmann_json)
    target_compile_definitions(feynct_${stage} PRIVATE FEYNCT_VERSION="${PROJECT_VERSION}")
    set(earlier feynct_${stage})
  endif()
endforeach()
# GiNaC's headers take longer to compile than the files that include them.
set_target_properties(feynct_algebra feynct_model feynct_derive PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 14)
add_library(feynct_all INTERFACE)
target_link_libraries(feynct_all INTERFACE ${earlier})

add_executable(feynct cli/main.cpp)
target_link_libraries(feynct PRIVATE feynct_all)
target_compile_definitions(feynct PRIVATE FEYNCT_VERSION="${PROJECT_VERSION}")
target_compile_options(feynct PRIVATE -O0)  # CLI11 is slow to optimize, and runs once
# The algebra makes many small objects; this allocator saves a fifth of its time. Sanitizers bring their own.
find_library(FEYNCT_ALLOCATOR NAMES tcmalloc_minimal libtcmalloc_minimal.so.4)
if(FEYNCT_ALLOCATOR AND NOT CMAKE_CXX_FLAGS MATCHES "sanitize")
  target_link_libraries(feynct PRIVATE ${FEYNCT_ALLOCATOR})
endif()
set_target_properties(feynct PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The program finds its shipped files in share/feynct, in the build tree as when installed.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/feynct)
foreach(folder lagrangian templates runtime)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/feynct/${folder} SYMBOLIC)
endforeach()
