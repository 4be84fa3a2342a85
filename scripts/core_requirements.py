"""Prints what Home Assistant needs to start, as a requirements file.

It would install most of this by itself, but one package at a time. The arguments are
the domains of further integrations, whose requirements are added.
"""

import ast
import json
from pathlib import Path
import re
import sys

import homeassistant
from homeassistant.generated.entity_platforms import EntityPlatforms

CORE = Path(homeassistant.__file__).parent


def default_integrations() -> set[str]:
    """Return the integrations that Home Assistant always sets up.

    They are read from its source, which cannot be imported without their packages.
    """
    source = (CORE / "bootstrap.py").read_text()
    found = re.search(r"(?ms)^DEFAULT_INTEGRATIONS = (\{.*?^\})", source)
    assert found
    nodes = ast.walk(ast.parse(found[1]))
    named = {str(node.value) for node in nodes if isinstance(node, ast.Constant)}
    return named | {platform.value for platform in EntityPlatforms}


def login_requirements() -> set[str]:
    """Return the packages for two-factor login, which no manifest lists."""
    source = (CORE / "auth" / "mfa_modules" / "totp.py").read_text()
    found = re.search(r"(?m)^REQUIREMENTS = (\[.*\])", source)
    return set(ast.literal_eval(found[1])) if found else set()


def main() -> None:
    """Print the requirements of the integrations and of all that they depend on."""
    waiting = default_integrations() | {*sys.argv[1:]}
    seen: set[str] = set()
    requirements = login_requirements()
    while waiting:
        seen.add(domain := waiting.pop())
        manifest = json.loads(
            (CORE / "components" / domain / "manifest.json").read_text()
        )
        requirements.update(manifest.get("requirements", ()))
        for kind in ("dependencies", "after_dependencies"):
            waiting |= {*manifest.get(kind, ())} - seen
    print(
        f"-c {(CORE / 'package_constraints.txt').as_uri()}",
        *sorted(requirements),
        sep="\n",
    )


if __name__ == "__main__":
    main()
