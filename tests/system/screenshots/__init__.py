"""Renews the manual's screenshots from the demo. Run it with scripts/screenshots."""
