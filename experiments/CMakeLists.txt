find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc imgcodecs)
find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL REQUIRED)
find_package(Boost REQUIRED)
# Debian ships two CMake packages of this name, with different targets.
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

set(root ${PROJECT_SOURCE_DIR})
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(GLOB_RECURSE hashed CONFIGURE_DEPENDS ${root}/lib/include/* ${root}/lib/src/*
     ${root}/baselines/*.hpp ${root}/baselines/*.cpp catalogue/* metrics/* text/*)
file(GLOB_RECURSE bundled CONFIGURE_DEPENDS ${root}/configs/*.yaml report/assets/*)
file(GLOB manifests CONFIGURE_DEPENDS ${root}/datasets/*.yaml)

# Removing a file makes no other newer, so the index also depends on the list of files.
file(CONFIGURE OUTPUT ${generated}/hashed_files.txt CONTENT "@hashed@" @ONLY)
add_custom_command(OUTPUT ${generated}/method_index.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DOUTPUT=${generated}/method_index.cpp
          -P ${root}/cmake/IndexMethods.cmake
  DEPENDS ${hashed} ${generated}/hashed_files.txt ${root}/cmake/IndexMethods.cmake VERBATIM)
add_custom_command(OUTPUT ${generated}/bundled_files.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DOUTPUT=${generated}/bundled_files.cpp
          "-DFILES=${bundled};${manifests}" -P ${root}/cmake/BundleFiles.cmake
  DEPENDS ${bundled} ${manifests} ${root}/cmake/BundleFiles.cmake VERBATIM)
add_custom_target(rgif_commit
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DOUTPUT=${generated}/commit.cpp
          -P ${root}/cmake/RecordCommit.cmake
  BYPRODUCTS ${generated}/commit.cpp VERBATIM)
set_source_files_properties(${generated}/method_index.cpp ${generated}/bundled_files.cpp
                            ${generated}/commit.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The parts below the harness, which are all that the `rgif` command and Python need. Each offers
# an include path that holds a link to its own folder and no other, so an include of the harness
# does not compile in them, nor in what links only them.
function(rgif_add_part folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(rgif_${folder} STATIC ${sources} ${ARGN})
  rgif_configure(rgif_${folder})
  set(view ${CMAKE_CURRENT_BINARY_DIR}/include-${folder})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${view}/${folder} SYMBOLIC)
  target_include_directories(rgif_${folder} PUBLIC ${view})
endfunction()
rgif_add_part(text ${generated}/bundled_files.cpp)
rgif_add_part(metrics)
rgif_add_part(catalogue ${generated}/method_index.cpp)
target_link_libraries(rgif_text PUBLIC rgif yaml-cpp nlohmann_json::nlohmann_json)
target_link_libraries(rgif_metrics PUBLIC rgif_text opencv_imgproc)
target_link_libraries(rgif_catalogue PUBLIC rgif_text rgif_baselines)

file(GLOB harness CONFIGURE_DEPENDS config/*.cpp datasets/*.cpp report/*.cpp runner/*.cpp
                                    store/*.cpp system/*.cpp)
add_library(rgif_experiments STATIC ${harness} ${generated}/commit.cpp)
rgif_configure(rgif_experiments)
add_dependencies(rgif_experiments rgif_commit)
target_compile_options(rgif_experiments PRIVATE $<$<CONFIG:Release>:-O1>)  # Nothing here is hot.
target_include_directories(rgif_experiments PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rgif_experiments PUBLIC rgif_catalogue rgif_metrics opencv_imgcodecs
                                              Boost::headers OpenSSL::Crypto ${NLOPT_LIBRARY} ${CSV_LIBRARY})

rgif_add_tests(experiments_tests rgif_experiments)
