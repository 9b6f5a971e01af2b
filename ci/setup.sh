# shellcheck shell=bash
# Sourced by the other scripts. Its progress messages go to stderr, leaving stdout to the caller.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# packages_of GROUP... prints the packages that ci/packages has for these groups.
packages_of() {
  local group
  for group in "$@"; do sed -n "s/^$group: //p" "$root/ci/packages"; done | xargs -n 1
}

# install_packages GROUP... installs those that are missing.
install_packages() {
  local wanted missing as_root=()
  mapfile -t wanted < <(packages_of "$@" | sort -u)
  if ! command -v apt-get > /dev/null; then
    echo "This system has no apt-get. It needs its own versions of: ${wanted[*]}" >&2
    return
  fi
  mapfile -t missing < <(
    dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p' |
      grep -vxFf - <(printf '%s\n' "${wanted[@]}"))
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  # Carry on if the update fails: the broken apt source may be one that we do not need.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build TARGET... builds in build/, keeping that folder's settings if it is already configured. A
# newer compiler may have new warnings, so they are errors only with GLGATE_WERROR=ON.
build() {
  local settings=(--preset release "-DGLGATE_WERROR=${GLGATE_WERROR:-OFF}")
  [[ -f $root/build/CMakeCache.txt ]] && settings=(-B "$root/build")
  cmake -S "$root" "${settings[@]}" --log-level=WARNING > /dev/null
  cmake --build "$root/build" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@" >&2
}
