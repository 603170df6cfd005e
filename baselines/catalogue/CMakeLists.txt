set(root ${PROJECT_SOURCE_DIR})
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)

file(GLOB_RECURSE bundled CONFIGURE_DEPENDS ${root}/configs/*.yaml ${root}/experiments/report/assets/*)
file(GLOB manifests CONFIGURE_DEPENDS ${root}/datasets/*.yaml)
add_custom_command(OUTPUT ${generated}/bundled_files.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DOUTPUT=${generated}/bundled_files.cpp
          "-DFILES=${bundled};${manifests}" -P ${root}/cmake/BundleFiles.cmake
  DEPENDS ${bundled} ${manifests} ${root}/cmake/BundleFiles.cmake VERBATIM)

# The entries are compiled first, since the index is made from their symbols.
file(GLOB_RECURSE entries CONFIGURE_DEPENDS methods/*.cpp)
add_library(rgif_entries OBJECT ${entries})
rgif_configure(rgif_entries)
rgif_batch_by_folder(rgif_entries)
rgif_offer_folder(rgif_entries PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rgif_entries PRIVATE rgif_rivals rgif_recording_internals)

foreach(part core plus depth io recording)
  get_target_property(headers rgif_${part} RGIF_PUBLIC_HEADERS)
  string(APPEND build_facts "set(PUBLIC_HEADERS_${part} \"${headers}\")\n")
endforeach()
file(GENERATE OUTPUT ${generated}/build.cmake CONTENT "${build_facts}
set(COMPILER \"${CMAKE_CXX_COMPILER}\")
set(NM \"${CMAKE_NM}\")
set(ENTRY_OBJECTS \"$<TARGET_OBJECTS:rgif_entries>\")\n")
file(GLOB_RECURSE hashed CONFIGURE_DEPENDS ${root}/lib/*pp ${root}/baselines/*pp ${root}/experiments/*pp)
list(FILTER hashed EXCLUDE REGEX "/tests/[^/]*$")
add_custom_command(OUTPUT ${generated}/method_index.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DBUILD=${generated}/build.cmake
          -DOUTPUT=${generated}/method_index.cpp -P ${root}/cmake/IndexMethods.cmake
  DEPENDS rgif_entries $<TARGET_OBJECTS:rgif_entries> ${hashed} ${generated}/build.cmake
          ${root}/cmake/IndexMethods.cmake VERBATIM)
set_source_files_properties(${generated}/method_index.cpp ${generated}/bundled_files.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB sources CONFIGURE_DEPENDS *.cpp text/*.cpp)
add_library(rgif_catalogue STATIC ${sources} $<TARGET_OBJECTS:rgif_entries>
                                  ${generated}/method_index.cpp ${generated}/bundled_files.cpp)
rgif_configure(rgif_catalogue)
rgif_batch_by_folder(rgif_catalogue)
rgif_offer_folder(rgif_catalogue PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(rgif_catalogue PRIVATE $<$<CONFIG:Release>:-O1>)  # Nothing here is hot.
target_link_libraries(rgif_catalogue PUBLIC rgif_recording_internals yaml-cpp nlohmann_json::nlohmann_json
                                     PRIVATE rgif_rivals)

rgif_add_tests(catalogue_tests rgif_catalogue)
