#!/bin/sh
# Installs labreport outside the checkout, from a wheel and from a git URL (the last commit), and uses it there,
# with Pango and without.
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
python=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Empty files that the linker finds first make Pango fail to load, as on a machine that lacks it.
mkdir no-pango
touch no-pango/libpango-1.0.so.0 no-pango/libpango-1.0.so

use() {
    mkdir "$1" "$1-without-pango"
    (cd "$1" && PATH="$scratch/venv/bin:$PATH" sh -eu "$checkout/scripts/every-command.sh" weasyprint)
    [ "$(uname)" = Linux ] || return 0
    (
        cd "$1-without-pango"
        LD_LIBRARY_PATH="$scratch/no-pango" PATH="$scratch/venv/bin:$PATH" sh -eu "$checkout/scripts/every-command.sh" typst
    )
}

"$python" -m build --outdir dist "$checkout" >build.log 2>&1 || { cat build.log; exit 1; }
"$python" -m venv venv
venv/bin/pip install --quiet dist/*.whl
use from-wheel

venv/bin/pip uninstall --quiet --yes labreport
venv/bin/pip install --quiet "git+file://$checkout"
use from-git
echo "labreport works from a wheel and from a git URL, with and without Pango."
