# The module feynct._core. `pip install` builds it, by pyproject.toml.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)
pybind11_add_module(_core NO_EXTRAS core.cpp)
target_link_libraries(_core PRIVATE feynct_api)
target_link_options(_core PRIVATE -Wl,--exclude-libs,ALL)
target_compile_definitions(_core PRIVATE FEYNCT_VERSION="${PROJECT_VERSION}")

if(SKBUILD)
  install(TARGETS _core DESTINATION feynct COMPONENT python)
  install(TARGETS feynct DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT python)
  # The command looks for them beside its folder, and the module within the package.
  foreach(place ${SKBUILD_DATA_DIR}/share/feynct feynct/share)
    install(DIRECTORY ../lagrangian ../templates ../runtime ../examples DESTINATION ${place} COMPONENT python)
  endforeach()
endif()
