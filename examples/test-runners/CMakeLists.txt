# Copy the last three lines into the CMakeLists.txt beside your solver.toml.
# ctest --output-on-failure shows slabcheck's diagnosis when the test fails.
cmake_minimum_required(VERSION 3.18)
project(my-solver NONE)

enable_testing()
find_program(SLABCHECK slabcheck REQUIRED)
add_test(NAME slabcheck COMMAND "${SLABCHECK}" verify --solver-file "${CMAKE_CURRENT_SOURCE_DIR}/solver.toml")
