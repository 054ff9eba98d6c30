#!/usr/bin/env bash
# Runs the Python made by windows_layout.sh, with the variables that OSGeo4W sets.
# Usage: wine_python.sh FOLDER ARGUMENT...
set -euo pipefail
folder=$(realpath "$1")
shift
windows() { echo "Z:${1//\//\\}"; }

export WINEPREFIX=$folder/wine WINEDEBUG=-all LANG=C.UTF-8
export WINEDLLOVERRIDES='winedbg.exe=d;mscoree=d;mshtml=d;ucrtbase=n,b'
if [ ! -e "$WINEPREFIX/.ready" ]; then
    wineboot --init
    wine winecfg -v win10
    touch "$WINEPREFIX/.ready"
fi

layout=$(windows "$folder")
root=$layout\\osgeo4w
export SOILNAIL_WINDOWS_LAYOUT=$layout OSGEO4W_ROOT=$root WINEPATH=$root\\bin
export PYTHONHOME=$root\\apps\\Python312 PYTHONEXECUTABLE=$root\\bin\\python3.exe
PYTHONPATH="$(windows "$PWD/core");$layout\\pydantic;$layout\\testing"
export PYTHONPATH
# Python under Wine cannot use a terminal or a file as a standard stream.
true | wine "$folder/osgeo4w/apps/Python312/python.exe" "$@" 2>&1 | cat
