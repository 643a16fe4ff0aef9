#!/bin/sh
# Installs the PDF/A validator veraPDF from conda-forge into a virtual environment, where the tests look for it.
# Usage: install-verapdf.sh VENV
set -eu
venv=$(cd "$1" && pwd)
home=$venv/verapdf

if [ ! -x "$home/bin/verapdf" ]; then
    conda=$(command -v micromamba || command -v mamba || command -v conda) || {
        echo "veraPDF comes from conda-forge. Install micromamba, or put verapdf (verapdf.org) on the PATH." >&2
        exit 1
    }
    "$conda" create --yes --quiet --prefix "$home" --override-channels --channel conda-forge verapdf
fi
cat >"$venv/bin/verapdf" <<WRAPPER
#!/bin/sh
JAVA_HOME="$home/lib/jvm" exec "$home/bin/verapdf" "\$@"
WRAPPER
chmod +x "$venv/bin/verapdf"
"$venv/bin/verapdf" --version
