"""QGIS's proxy, as pip takes it."""

import os
from typing import Any
from urllib.parse import quote

from qgis.core import QgsSettings


def _setting(name: str, kind: type = str) -> Any:
    """QGIS 4.0.1 renamed proxyHost to proxy-host, and so on. An old profile may hold both."""
    settings = QgsSettings()
    renamed = settings.contains("proxy/proxy-enabled")
    key = f"proxy/proxy-{name}" if renamed else f"proxy/proxy{name.title()}"
    return settings.value(key, kind(), kind)


def proxy_variables() -> dict[str, str]:
    """None if the environment already names a proxy."""
    host, port, user, password = map(_setting, ("host", "port", "user", "password"))
    if not (_setting("enabled", bool) and host) or "HTTPS_PROXY" in map(str.upper, os.environ):
        return {}
    login = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    address = f"http://{login}{host.split('://')[-1]}" + (f":{port}" if port else "")
    return {"HTTP_PROXY": address, "HTTPS_PROXY": address}
