"""Says in words why pip failed."""

from .proxy import proxy_variables

PROXY_FAILED = (
    "The proxy could not be reached, or refused. Check it under Settings ▸ Options ▸ Network."
)

# What the output may contain, and what that means. The first match wins.
EXPLANATIONS = (
    (("No space left", "Errno 28"), "The disk is full. It needs about 600 MB."),
    (("No module named pip",), "This Python has no pip. On Debian or Ubuntu, install python3-pip."),
    (("ProxyError", "Proxy Authentication", "Cannot connect to proxy"), PROXY_FAILED),
    (
        ("CERTIFICATE_VERIFY_FAILED", "SSLError"),
        "The secure connection was not trusted. If your network inspects traffic, "
        "set PIP_CERT to its certificate file.",
    ),
    (
        ("ConnectionError", "ConnectTimeout", "connection broken", "timed out"),
        "The package index could not be reached. Check the network. If it needs a proxy, "
        "enter that under Settings ▸ Options ▸ Network.",
    ),
    (
        ("Permission denied", "Access is denied"),
        "The QGIS profile folder cannot be written.",
    ),
    (
        ("No matching distribution",),
        "The package index has no build of a dependency for this Python.",
    ),
)


def explain(output: str) -> str:
    # pip 26 reports a dead proxy like any other failed connection.
    if "NewConnectionError" in output and proxy_variables():
        return PROXY_FAILED
    for signs, explanation in EXPLANATIONS:
        if any(sign in output for sign in signs):
            return explanation
    return "The details are in the Soilnail log."
