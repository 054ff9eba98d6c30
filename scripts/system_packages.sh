#!/usr/bin/env bash
# Installs whichever Debian or Ubuntu packages are missing: those named, or all that the build needs.
set -euo pipefail
[ $# -gt 0 ] || set -- qgis python3-qgis python3-venv git xvfb xauth fonts-dejavu-core

if ! command -v apt-get >/dev/null; then
    echo "There is no apt here, so these are taken as installed: $*" >&2
    exit 0
fi

missing=()
for package in "$@"; do
    status=$(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null || true)
    [ "$status" = installed ] || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
[ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
# One dead third-party source should not stop the install.
"${as_root[@]}" apt-get update || echo "Some package lists were not updated." >&2
"${as_root[@]}" apt-get install -y --no-install-recommends "${missing[@]}"
