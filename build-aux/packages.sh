# shellcheck shell=bash
# The Debian packages that Fissura needs, and the set-up that the scripts in this folder share.

run_packages=(
  build-essential meson ninja-build pkg-config gettext libxml2-utils shared-mime-info
  libglib2.0-dev libcjson-dev libgmsh-dev libsuitesparse-dev libopenblas-dev
  libgtk-4-dev libadwaita-1-dev libepoxy-dev libgl1-mesa-dri libgl1 libegl1 libgles2 libx11-dev
  adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core ffmpeg
)

test_packages=(
  clang-format clang-tidy shellcheck flake8 mypy locales
  xvfb xauth xdotool imagemagick x11-apps dbus-x11 python3-meshio
  git dpkg-dev appstream desktop-file-utils man-db libglib2.0-bin
)

# Only the long suite installs these, which are optional and large.
mpi_packages=(libpetsc-real-dev openmpi-bin)

is_installed() {
  dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

install_missing() {
  local missing=() as_root=() package

  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This system has no apt. It needs the equivalents of these Debian packages: $*" >&2
    return 0
  fi
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  echo "Installing missing packages: ${missing[*]}"
  if (($(id -u) != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  # One unreachable source need not stop the packages that the others have.
  "${as_root[@]}" apt-get -qq update || echo "The package lists could not all be updated." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq --no-install-recommends install "${missing[@]}"
}

install_run_packages() {
  install_missing "${run_packages[@]}"
}

install_test_packages() {
  install_missing "${run_packages[@]}" "${test_packages[@]}"
}

install_mpi_packages() {
  install_missing "${mpi_packages[@]}"
}

# configure SOURCE BUILD [OPTION]...: sets up a build folder once, and speaks only if that fails.
configure() {
  local source=$1 build=$2 log
  shift 2

  [[ -f $build/build.ninja ]] && return 0
  log=$(meson setup "$@" "$build" "$source" 2>&1) && return 0
  echo "$log" >&2
  return 1
}

# build_programs BUILD: all that is installed, without the tests.
build_programs() {
  ninja -C "$1" src/app/fissura command-line installed-data
}
