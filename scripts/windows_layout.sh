#!/usr/bin/env bash
# Builds a Windows Python for Wine, laid out as OSGeo4W's is and with the packages that it ships.
# Usage: windows_layout.sh FOLDER PYTHON_WITH_PIP
#   osgeo4w/   the build, as it was before it had pydantic
#   pydantic/  what it has had since June 2025
#   testing/   what only the tests need
#   wheels/    stands in for the package index
set -euo pipefail
folder=$1
python=$2
requirements=$(dirname "$0")/../soilnail_qgis/engine/requirements.txt
root=$folder/osgeo4w
home=$root/apps/Python312
packages=$home/Lib/site-packages
for_windows=(--quiet --platform win_amd64 --python-version 3.12 --only-binary :all:)
pydantic=pydantic==2.5.0 # later ones call a function that Wine 8 lacks

install() {
    "$python" -m pip install "${for_windows[@]}" --no-compile --no-warn-conflicts \
        --ignore-requires-python --no-index --find-links "$folder/wheels" --target "$@"
}

rm -rf "${folder:?}"/{osgeo4w,pydantic,testing,wine}
micromamba create --quiet --yes --prefix "$home" --platform win-64 --channel conda-forge python=3.12
rm -rf "${home:?}/lib" # Wine would confuse it with Lib/

# The libraries lie in bin/, where only sitecustomize.py lets Python find them.
mv "$home/Library/bin" "$root"
cp "$home"/*.dll "$root/bin"
cp "$home/python.exe" "$root/bin/python3.exe"
rm "$home/DLLs/_wmi.pyd" # Wine 8 lacks what it calls
cat >"$packages/sitecustomize.py" <<'PYTHON'
import _winapi
import os

os.add_dll_directory(os.path.join(os.environ["OSGEO4W_ROOT"], "bin"))
del _winapi.CopyFile2  # Wine 8 lacks it
PYTHON

# Pip reads a requirement's markers for Linux, so those for Windows are named.
shipped=(pip numpy scipy shapely geopandas pyogrio pyproj matplotlib jinja2 openpyxl tzdata)
shipped+=(rasterio) # in place of osgeo.gdal, which has no wheel
testing=(pytest hypothesis psutil colorama ezdxf tqdm tomlkit tomli laspy)
testing+=(lazrs==0.6.0) # pinned for the same reason as pydantic
"$python" -m pip download "${for_windows[@]}" --dest "$folder/wheels" \
    --requirement "$requirements" "$pydantic" "${shipped[@]}" "${testing[@]}"
install "$packages" "${shipped[@]}"
install "$folder/pydantic" "$pydantic"
install "$folder/testing" "${testing[@]}"
