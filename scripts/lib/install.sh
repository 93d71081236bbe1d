# shellcheck shell=bash
# Changes to the user's machine. They are gathered first, so that one question covers them all.

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }
is_among() { printf '%s\n' "${@:2}" | grep -Fx -- "$1" >/dev/null; }
fail() {
  printf 'error: %s\n' "$1" >&2
  if (($# > 1)); then printf '  %s\n' "${@:2}" >&2; fi
  exit 1
}

apt_packages=()
# Each change as the question names it, and as the user could make it by hand.
changes=()
by_hand=()

# plan_change CHANGE ADVICE [PACKAGE...]
plan_change() {
  is_among "$1" "${changes[@]:-}" && return
  changes+=("$1")
  by_hand+=("$2")
  apt_packages+=("${@:3}")
}

# want_packages ADVICE PACKAGE...
want_packages() { plan_change "with apt: ${*:2}" "$@"; }

# want_command COMMAND PACKAGE
want_command() {
  have "$1" || want_packages "Install $1 and put it on PATH." "$2"
}

can_use_apt() { have apt-get && { ((EUID == 0)) || have sudo; }; }

ask_once() {
  ((${#changes[@]} > 0)) || return 0
  if ((${#apt_packages[@]} > 0)) && ! can_use_apt; then
    have apt-get && by_hand+=("Or, as root: apt-get install --no-remove ${apt_packages[*]}")
    fail "Some tools are missing." "${by_hand[@]}"
  fi
  local plan answer
  plan=$(printf '\n  %s' "${changes[@]}")
  if [[ ! -t 0 || -n ${CI:-} ]]; then
    say "Installing:$plan"
    return
  fi
  # Straight to the terminal, since the output may be going to a log.
  printf 'This will install:%s\nNothing will be removed. Go ahead? [y/N] ' "$plan" >/dev/tty
  read -r answer || true
  [[ $answer == [yY]* ]] || fail "Nothing was installed. To do it yourself:" "${by_hand[@]}"
}

# apt_install PACKAGE...
apt_install() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  say "Installing with apt: $*"
  # One dead source fails the update, and is seldom the one that these come from.
  "${apt[@]}" update </dev/null || say "apt could not update all of its lists"
  "${apt[@]}" install --yes --no-remove --no-install-recommends "$@" </dev/null >/dev/null ||
    fail "apt cannot install $*, or not without removing a package. Instead:" "${by_hand[@]}"
}
