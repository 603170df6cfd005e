find_package(CLI11 2.1 REQUIRED)

# Runs on files and folders, for both the command and Python.
file(GLOB sources CONFIGURE_DEPENDS jobs/*.cpp)
add_library(rgif_jobs STATIC ${sources})
rgif_configure(rgif_jobs)
rgif_offer_folder(rgif_jobs PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/jobs)
target_compile_options(rgif_jobs PRIVATE $<$<CONFIG:Release>:-O1>)  # Nothing here is hot.
target_link_libraries(rgif_jobs PUBLIC rgif_catalogue)

# Each folder is one program.
foreach(program rgif rgif-bench)
  file(GLOB sources CONFIGURE_DEPENDS ${program}/*.cpp)
  add_executable(${program}-command ${sources} entry_point.cpp blas_guard.cpp blas_kernels.cpp)
  rgif_configure(${program}-command)
  set_target_properties(${program}-command PROPERTIES OUTPUT_NAME ${program})
  target_include_directories(${program}-command PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${program}-command PRIVATE RGIF_VERSION="${PROJECT_VERSION}")
  target_compile_options(${program}-command PRIVATE -O0)  # CLI11 is slow to optimise, for no gain.
  target_link_libraries(${program}-command PRIVATE CLI11::CLI11)
  install(TARGETS ${program}-command)
endforeach()
target_link_libraries(rgif-command PRIVATE rgif_jobs rgif_metrics)
target_link_libraries(rgif-bench-command PRIVATE rgif_experiments)

if(RGIF_BUILD_BENCHMARKS)
  add_subdirectory(microbench)
endif()

if(RGIF_BUILD_PYTHON)
  find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 2.9 REQUIRED)
  pybind11_add_module(_core NO_EXTRAS python/module.cpp python/conversions.cpp)
  rgif_configure(_core)
  target_compile_definitions(_core PRIVATE RGIF_VERSION="${PROJECT_VERSION}")
  target_compile_options(_core PRIVATE -O1)
  target_link_libraries(_core PRIVATE rgif_jobs rgif_metrics)
  # PYTHONPATH=build/python then imports the package.
  set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python/rgif)
  file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} python/rgif/*.py)
  foreach(script IN LISTS scripts)
    configure_file(${script} ${PROJECT_BINARY_DIR}/${script} COPYONLY)
  endforeach()
endif()

if(RGIF_BUILD_PYTHON)  # For `make fit`, which reaches inside rgif-plus.
  add_library(fit-probe MODULE fit/probe.cpp)
  rgif_configure(fit-probe)
  target_compile_options(fit-probe PRIVATE -O0)
  target_link_libraries(fit-probe PRIVATE rgif_plus_internals pybind11::module)
  set_target_properties(fit-probe PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fit)
endif()

if(RGIF_BUILD_TESTS AND RGIF_BUILD_PYTHON)
  add_executable(library-door tests/library_door.cpp)
  rgif_configure(library-door)
  target_compile_options(library-door PRIVATE -O0)
  target_link_libraries(library-door PRIVATE rgif)
  file(GLOB suites CONFIGURE_DEPENDS tests/test_*.py)
  foreach(suite IN LISTS suites)
    get_filename_component(name ${suite} NAME_WE)
    add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -B -m pytest -q ${suite})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
      "RGIF_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
  endforeach()
endif()
