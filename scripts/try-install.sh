#!/bin/sh
# Installs labreport outside the checkout, from a wheel and from a git URL (the last commit), and uses it there.
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
python=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

use() {
    mkdir "$1" && cd "$1"
    PATH="$scratch/venv/bin:$PATH" sh -eu "$checkout/scripts/every-command.sh"
    cd ..
}

"$python" -m build --outdir dist "$checkout" >build.log 2>&1 || { cat build.log; exit 1; }
"$python" -m venv venv
venv/bin/pip install --quiet dist/*.whl
use from-wheel

venv/bin/pip uninstall --quiet --yes labreport
venv/bin/pip install --quiet "git+file://$checkout"
use from-git
echo "labreport works from a wheel and from a git URL."
