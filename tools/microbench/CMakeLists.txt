find_package(benchmark 1.6 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)

add_library(rgif_textbook STATIC textbook.cpp)
rgif_configure(rgif_textbook)
target_include_directories(rgif_textbook PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rgif_textbook PUBLIC rgif_core_internals PRIVATE Eigen3::Eigen)

add_executable(rgif-microbench main.cpp kernels.cpp machine.cpp methods.cpp pictures.cpp
                               workload.cpp ../blas_kernels.cpp)
rgif_configure(rgif-microbench)
# It times the library's private kernels, and compiles its own for the same instruction sets.
set_source_files_properties(machine.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(rgif-microbench PRIVATE rgif_experiments rgif_plus_internals rgif_textbook benchmark::benchmark
                                              hwy::hwy)

rgif_add_tests(microbench_tests rgif_textbook rgif)
