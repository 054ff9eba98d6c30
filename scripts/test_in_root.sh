#!/usr/bin/env bash
# Runs the plugin's tests in a root made by qgis_root.sh, where the engine uses QGIS's own Python.
# Usage, as root: test_in_root.sh FOLDER [PYTEST ARGUMENT...]
set -euo pipefail
root=$(realpath "$1")
shift
[ -e "$root/.ready" ] || { echo "$root was not made by qgis_root.sh." >&2; exit 2; }
cd "$(dirname "$0")/.."

rm -rf "$root/soilnail"
mkdir "$root/soilnail"
tar --create --exclude __pycache__ core soilnail_qgis sample_data scripts tests \
    metadata.txt pyproject.toml LICENSE | tar --extract --directory "$root/soilnail"

# The mounts are private to this command, so they end with it.
# shellcheck disable=SC2016
unshare --mount sh -ec '
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    exec chroot "$0" env --ignore-environment --chdir /soilnail \
        HOME=/root LANG=C.UTF-8 PATH=/usr/bin:/usr/sbin \
        python3 -m pytest -o addopts=--import-mode=importlib tests/plugin "$@"' "$root" "$@"
