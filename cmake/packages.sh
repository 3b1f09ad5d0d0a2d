# shellcheck shell=bash disable=SC2034
# The Debian packages that run.sh and .ci/run need, and how they install them.

build_packages=(g++ ccache cmake ninja-build pkgconf libginac-dev libcln-dev libyaml-cpp-dev libfmt-dev
  libeigen3-dev nlohmann-json3-dev libcli11-dev libkainjow-mustache-dev libcereal-dev
  libtcmalloc-minimal4)
test_packages=(make libgtest-dev libgmock-dev libboost-math-dev texlive-latex-base python3-jsonschema
  python3-yaml dpkg-dev file gfortran)
bench_packages=(python3 git)
madgraph_packages=(python3 python3-six gfortran make)
lint_packages=(git clang lld clang-format clang-tidy libclang-rt-dev shellcheck python3-venv python3-dev
  pybind11-dev)

install_packages() {
  # Elsewhere, CMake names what is missing.
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null || return 0
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "error: please install these packages as root: ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 || echo "warning: the package lists may be out of date" >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
