# Settings shared by every target of this project.
function(rgif_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                                           -fno-math-errno -fno-trapping-math -fopenmp-simd)
  # Highway's own C++ and the OpenCV enumerations are not ours to mend.
  target_compile_options(${target} PRIVATE -Wno-deprecated-enum-enum-conversion)
  # Clang blames std::stable_sort for what libstdc++ 12 calls inside it, and reports each `omp simd`
  # loop that a sanitizer's checks keep scalar.
  target_compile_options(${target} PRIVATE
    "$<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations;-Wno-pass-failed>")
  # GCC 13 and later suspect any reference from a function that was given a temporary.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    target_compile_options(${target} PRIVATE -Wno-dangling-reference)
  endif()
  # The same objects from any folder: messages name no builder's paths, and ccache can share them.
  target_compile_options(${target} PRIVATE -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
  # Every arm64 has NEON. Choosing while running, Highway asks for AES too, which a Raspberry Pi 4
  # lacks, and GCC then cannot put its vectors in a std::array. Highway 1.0 needs the second macro.
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
    target_compile_definitions(${target} PRIVATE HWY_COMPILE_ONLY_STATIC TOOLCHAIN_MISS_SYS_AUXV_H)
    target_compile_options(${target} PRIVATE -Wno-psabi)
  endif()
  if(RGIF_LINKS_AS_NEEDED)
    target_link_options(${target} PRIVATE LINKER:--as-needed)
  endif()
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
endfunction()

# Highway compiles a file with kernels once for each instruction set, by including it in itself.
# Without optimisation they are too slow to test under the sanitizers.
function(rgif_mark_kernels)
  set_source_files_properties(${ARGN} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CONFIG:Sanitize>:-O1>)
endfunction()

# rgif_offer_folder(TARGET SCOPE FOLDER): an include path with a link to that folder and nothing
# else. A target sees only the folders of what it links, so a wrong include does not compile.
function(rgif_offer_folder target scope folder)
  cmake_path(GET folder FILENAME name)
  set(view ${CMAKE_CURRENT_BINARY_DIR}/include-${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${folder} ${view}/${name} SYMBOLIC)
  target_include_directories(${target} ${scope} $<BUILD_INTERFACE:${view}>)
endfunction()

# Sets `result` to the sources in this folder and below it, without tests and fuzzers.
function(rgif_sources result)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(FILTER sources EXCLUDE REGEX "^(tests|fuzz)/")
  list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
  foreach(source IN LISTS sources)
    file(STRINGS ${source} has_kernels REGEX "hwy/foreach_target.h")
    if(has_kernels)
      rgif_mark_kernels(${source})
    endif()
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# One batch for each folder, so that a new file does not shift every later batch and rebuild it.
# The builds that ask for larger batches keep them.
function(rgif_batch_by_folder target)
  if(NOT CMAKE_UNITY_BUILD_BATCH_SIZE EQUAL 10)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

# rgif_add_tests(NAME LIBRARIES...): one GoogleTest program from the tests/ folder here.
function(rgif_add_tests name)
  if(NOT RGIF_BUILD_TESTS)
    return()
  endif()
  file(GLOB sources CONFIGURE_DEPENDS tests/*_test.cpp)
  add_executable(${name} ${sources})
  rgif_configure(${name})
  target_compile_options(${name} PRIVATE -O0)  # Optimising the tests takes longer than running them.
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/lib/testing)
  target_compile_definitions(${name} PRIVATE RGIF_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  add_dependencies(unit-tests ${name})
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1)
endfunction()
