# shellcheck shell=bash
# Finds the browsers and their drivers, and tries each before anything slow is built. Part of setup.sh.

readonly GECKODRIVER_VERSION=0.37.1

want_chromium() {
  find_browser CHROMIUM chromium chromium chromium-browser google-chrome
  want_node_modules
  later probe chromium
}

want_chromedriver() {
  want_chromium
  have chromedriver || want_packages "Install the chromedriver of your Chromium's version, on PATH." chromium-driver
  later probe chromedriver
}

want_firefox() {
  find_browser FIREFOX firefox-esr firefox firefox-esr
  want_node_modules
  want_crate geckodriver $GECKODRIVER_VERSION geckodriver
  later probe firefox
}

want_webkit() {
  [[ $(uname) == Linux ]] || return 0
  want_command WebKitWebDriver webkit2gtk-driver
  want_command Xvfb xvfb
  want_node_modules
  later probe webkit
}

# find_browser VARIABLE PACKAGE COMMAND...: exports the browser's full path as VARIABLE.
find_browser() {
  local variable=$1 package=$2 path confined=
  local advice="Install $package, not as a snap or a flatpak, or unpack its maker's build and set $variable to the program."
  shift 2
  if [[ -n ${!variable:-} ]]; then
    path=$(type -P "${!variable}") || fail "$variable is ${!variable}, which is not a program." "$advice"
    [[ $path == /* ]] || path=$PWD/$path
    export "$variable=$path"
    return
  fi
  while read -r path; do
    if is_confined "$path"; then
      confined=$path
    else
      export "$variable=$path"
      return
    fi
  done < <(type -aP "$@")
  [[ -z $confined ]] || fail "$confined is a snap or a flatpak, which cannot see the files that drive it." "$advice"
  want_packages "$advice" "$package"
  later export "$variable=/usr/bin/$package"
}

# Ubuntu's /usr/bin/firefox is a script that starts the snap.
is_confined() {
  [[ $1 == */snap/bin/* || $(readlink "$1") == */snap ]] || grep -qIE '/snap/bin/|(snap|flatpak) run' "$1"
}

# probe BROWSER: in a process group of its own, so that a browser that hangs can be ended with it.
probe() {
  set -m
  node tests/browser/probe.js "$1" </dev/null &
  set +m
  wait $! && return
  kill -KILL -- -$! 2>/dev/null || true
  exit 1
}
