find_package(CLI11 REQUIRED)

# Each folder is one program.
foreach(program rgif rgif-bench)
  file(GLOB sources CONFIGURE_DEPENDS ${program}/*.cpp)
  add_executable(${program}-command ${sources} entry_point.cpp)
  rgif_configure(${program}-command)
  set_target_properties(${program}-command PROPERTIES OUTPUT_NAME ${program})
  target_include_directories(${program}-command PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${program}-command PRIVATE RGIF_VERSION="${PROJECT_VERSION}")
  target_compile_options(${program}-command PRIVATE -O0)  # CLI11 is slow to optimise, for no gain.
  target_link_libraries(${program}-command PRIVATE CLI11::CLI11)
  install(TARGETS ${program}-command)
endforeach()
target_link_libraries(rgif-command PRIVATE rgif_catalogue)
target_link_libraries(rgif-bench-command PRIVATE rgif_experiments)
