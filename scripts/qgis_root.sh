#!/usr/bin/env bash
# Builds a Debian root with a newer QGIS and the engine's dependencies, all as Debian packages.
# Usage, as root: qgis_root.sh SUITE FOLDER
set -euo pipefail
suite=$1
root=$2
[ -e "$root/.ready" ] && exit 0

# shellcheck disable=SC2016  # apt expands these
mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' \
    'Label: Debian' 'Created-By: Packages' | head -n 1)}
if [ -z "$mirror" ]; then
    echo "This machine's apt knows no Debian mirror. Name one in DEBIAN_MIRROR." >&2
    exit 2
fi

if [ ! -e "$root/.base" ]; then
    mkdir -p "$root"
    debootstrap --variant=minbase "$suite" "$root" "$mirror"
    cp /etc/apt/apt.conf.d/[0-9][0-9]* "$root/etc/apt/apt.conf.d/"
    rm -f "$root"/etc/apt/apt.conf.d/*{appstream,packagekit,apt-listchanges,needrestart}*
    cp -L /etc/hosts /etc/resolv.conf "$root/etc/"
    touch "$root/.base"
fi

chroot "$root" apt-get update
DEBIAN_FRONTEND=noninteractive chroot "$root" apt-get install -y --no-install-recommends \
    qgis python3-qgis xvfb xauth fonts-dejavu-core python3-{pytest,venv} \
    python3-{numpy,scipy,shapely,geopandas,pyogrio,pyproj,pydantic,matplotlib,jinja2} \
    python3-{openpyxl,ezdxf} "${@:3}"
touch "$root/.ready"
