#!/usr/bin/env bash
# Installs what is missing, builds feynct, and runs it.
#   ./run.sh              generate the MSSM into output/
#   ./run.sh ARGUMENT...  pass the arguments to feynct
#   ./run.sh test         run the tests; further arguments go to CTest
#   ./run.sh bench        measure the figures of docs/benchmark.md
#   ./run.sh madgraph DIR compare the UFO models in the MadGraph there; see docs/ufo.md
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$root/build
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"

# Builds a target, with CMake options if any follow. Progress goes to standard error, which leaves
# standard output to feynct.
build_target() {
  local target=$1
  shift
  if [[ ! -f $build/build.ninja && ! -f $build/Makefile ]]; then
    cmake -S "$root" -B "$build" -G Ninja -DCMAKE_UNITY_BUILD=ON "$@" >&2
  elif (($# > 0)); then
    cmake -S "$root" -B "$build" "$@" >&2
  fi
  cmake --build "$build" --target "$target" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" |
    sed -u '/^ninja: no work to do/d; /Re-checking globbed directories/d' >&2
}

case ${1-} in
  test)
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    build_target all -DFEYNCT_TESTS=ON
    if [[ -n ${FEYNCT_TEST_DATA-} ]]; then
      FEYNCT_TEST_DATA=$(realpath "$FEYNCT_TEST_DATA")
    else
      echo "FEYNCT_TEST_DATA is not set: the comparisons with published files will be skipped." >&2
    fi
    exec ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$(nproc)" "${@:2}"
    ;;
  bench)
    install_packages "${build_packages[@]}" "${bench_packages[@]}"
    build_target feynct
    exec python3 -B "$root/bench/run.py" "$build/feynct" "${@:2}"
    ;;
  madgraph)
    install_packages "${build_packages[@]}" "${madgraph_packages[@]}"
    build_target feynct
    exec python3 -B "$root/tests/madgraph/compare.py" "$build/feynct" "${@:2}"
    ;;
  *)
    install_packages "${build_packages[@]}"
    build_target feynct
    if (($# == 0)); then
      cd "$root"
      set -- generate
    fi
    exec "$build/feynct" "$@"
    ;;
esac
