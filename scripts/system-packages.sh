#!/bin/sh
# Installs what pip cannot, or prints the command that does. A report can do without: Typst then writes it.
# Usage: system-packages.sh venv|report|lint|test|browsers PYTHON
set -eu
purpose=$1
python=$2
apt='' dnf='' brew=''

need() { apt="$apt $1" dnf="$dnf $2" brew="$brew $3"; }
has() { command -v "$1" >/dev/null 2>&1; }

if [ "$purpose" = venv ]; then
    need python3-venv python3-pip python
elif [ "$purpose" = lint ]; then
    has npm || need 'nodejs npm' 'nodejs npm' node
elif [ "$purpose" = browsers ]; then
    has firefox-esr || has firefox || need firefox-esr firefox firefox
    has WebKitWebDriver || need webkit2gtk-driver webkitgtk6.0 ''
    has Xvfb || need xvfb xorg-x11-server-Xvfb ''
    has nginx || [ -x /usr/sbin/nginx ] || need nginx nginx nginx
    has openssl || need openssl openssl openssl
    has systemd-analyze || need systemd systemd ''
    # Debian has no geckodriver. It goes beside Python, where the tests look for it.
    bin=$(cd "$(dirname "$python")" && pwd)
    if ! has geckodriver && [ ! -x "$bin/geckodriver" ]; then
        conda=$(command -v micromamba || command -v mamba || command -v conda) || {
            echo "geckodriver comes from conda-forge. Install micromamba, or put geckodriver on the PATH." >&2
            exit 1
        }
        "$conda" create --yes --quiet --prefix "$bin/../geckodriver" --override-channels --channel conda-forge geckodriver
        ln -sf ../geckodriver/bin/geckodriver "$bin/geckodriver"
    fi
elif ! "$python" -c 'import weasyprint' >/dev/null 2>&1; then
    need 'libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0' pango weasyprint
elif has dpkg && ! dpkg -s libharfbuzz-subset0 >/dev/null 2>&1; then
    # Without it the report is the same, only slower to make; so a failure here stops nothing.
    [ "$(id -u)" != 0 ] || { apt-get update -qq && apt-get install -y -qq libharfbuzz-subset0; } || true
fi
if [ "$purpose" = test ]; then
    has pdftotext || need poppler-utils poppler-utils poppler
    has chromium || has chromium-browser || need chromium chromium chromium
    has git || need git git git
fi
[ -n "$apt" ] || exit 0

sudo='sudo '
[ "$(id -u)" != 0 ] || sudo=''
if has apt-get; then
    install="${sudo}apt-get update -qq && ${sudo}apt-get install -y -qq$apt"
elif has dnf; then
    install="${sudo}dnf install -y$dnf"
elif has brew; then
    install="brew install$brew" sudo=''
else
    [ "$purpose" != report ] || exit 0
    echo "Please install with your system's package manager:$dnf" >&2
    exit 1
fi

if [ -z "$sudo" ] || sudo -n true 2>/dev/null; then
    echo "$install"
    DEBIAN_FRONTEND=noninteractive sh -c "$install" && exit 0
fi
[ "$purpose" != report ] || exit 0
printf 'System packages are missing. Run this, then try again:\n\n    %s\n\n' "$install" >&2
exit 1
