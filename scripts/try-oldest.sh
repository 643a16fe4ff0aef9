#!/bin/sh
# Runs the tests with the oldest version of each dependency that pyproject.toml allows.
set -eu
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sed -n 's/^    "\(.*\)>=\(.*\)",$/\1==\2/p' pyproject.toml >"$scratch/oldest.txt"
"${1:-python3}" -m venv "$scratch/venv"
"$scratch/venv/bin/pip" install --quiet --constraint "$scratch/oldest.txt" --editable '.[dev]'
"$scratch/venv/bin/pytest" -n auto
