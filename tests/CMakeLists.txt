find_package(GTest REQUIRED)

# One program per folder. CTest runs each whole, so that its tests share the models that it derives.
file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder ${folders})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_include_directories(test_${folder} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(test_${folder} PRIVATE feynct_cli GTest::gmock_main PkgConfig::GINAC)
    target_compile_options(test_${folder} PRIVATE -O0)
    target_compile_definitions(test_${folder} PRIVATE
      FEYNCT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FEYNCT_PROGRAM="${PROJECT_BINARY_DIR}/feynct")
    add_dependencies(test_${folder} feynct)
    add_test(NAME ${folder} COMMAND test_${folder})
  endif()
endforeach()

# Debian's own Python comes first, since its packages hold the validator.
find_program(FEYNCT_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME schema COMMAND ${FEYNCT_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/install/schema_test.py)
add_test(NAME ufo COMMAND ${FEYNCT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/emit/ufo/ufo_test.py $<TARGET_FILE:feynct>)

get_property(tests DIRECTORY PROPERTY TESTS)
set_tests_properties(${tests} PROPERTIES ENVIRONMENT FEYNCT_CACHE=${PROJECT_BINARY_DIR}/cache)
set_tests_properties(derive library promises PROPERTIES COST 100)  # the longest start first
