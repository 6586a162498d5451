# shellcheck shell=bash
# Set-up shared by the scripts in this folder. Source it from the repository's root.

NEWEST_HOME_ASSISTANT=2026.12.2
TEST_ENV=$PWD/.venv
SERVER_ENV=$PWD/.cache/newest

# Without cached bytecode, Home Assistant takes several times as long to start.
unset PYTHONDONTWRITEBYTECODE

say() {
  printf '\n==> %s\n' "$*" >&2
}

# Installs a Debian package where that needs no password, and otherwise stops and asks for it.
install_package() {
  local package=$1 apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  ((EUID == 0)) || apt=(sudo -n "${apt[@]}")
  if ! "${apt[@]}" --version &>/dev/null; then
    echo "Install $package and run this again. On Debian: sudo apt-get install $package" >&2
    exit 1
  fi
  say "Installing $package"
  "${apt[@]}" update
  "${apt[@]}" install -y --no-install-recommends "$package" >/dev/null
}

# What scripts/isolate needs.
require_ip() {
  PATH=$PATH:/usr/sbin:/sbin command -v ip >/dev/null || install_package iproute2
}

# Puts uv on PATH, from a private folder if the machine has none.
require_uv() {
  local folder=$PWD/.cache/uv
  [[ -d $folder ]] && PATH=$folder/bin:$PATH
  uv --version &>/dev/null && return
  python3 -m pip --version &>/dev/null || install_package python3-pip
  say "Installing uv into .cache/uv"
  PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --upgrade --target "$folder" uv
  PATH=$folder/bin:$PATH
}

require_virtualenv() {
  local folder=$1 python
  "$folder/bin/python" -c '' 2>/dev/null && return
  say "Creating ${folder#"$PWD/"} with Python 3.14"
  uv venv --quiet --clear --no-project --python '>=3.14.2,<3.15' "$folder" 2>/dev/null && return
  echo "uv found no Python 3.14 and could not download one; using Debian's." >&2
  python=$(scripts/python314)
  uv venv --quiet --clear --no-project --python "$python" "$folder"
}

# The oldest supported Home Assistant, with the test tools.
require_test_env() {
  require_uv
  require_virtualenv "$TEST_ENV"
  uv pip install --quiet --python "$TEST_ENV" --requirements requirements_test.txt
}

# The newest Home Assistant, with all that it would otherwise install while it starts.
require_server_env() {
  local python=$SERVER_ENV/bin/python stamp=$SERVER_ENV/.installed wanted
  wanted=$(cat scripts/{environment.sh,server_requirements.py} custom_components/*/manifest.json | cksum)
  [[ -x $python && -f $stamp && $(<"$stamp") == "$wanted" ]] && return
  require_uv
  require_virtualenv "$SERVER_ENV"
  # Assist's audio libraries are published only as source.
  command -v c++ >/dev/null || install_package g++
  say "Installing Home Assistant $NEWEST_HOME_ASSISTANT"
  uv pip install --quiet --python "$python" "homeassistant==$NEWEST_HOME_ASSISTANT"
  "$python" scripts/server_requirements.py custom_components/*/manifest.json >"$SERVER_ENV/requirements.txt"
  uv pip install --quiet --python "$python" --requirements "$SERVER_ENV/requirements.txt" \
    --constraints "$SERVER_ENV"/lib/python3.14/site-packages/homeassistant/package_constraints.txt
  echo "$wanted" >"$stamp"
}
