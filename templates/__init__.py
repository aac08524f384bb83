"""Styles, sheets, elements and wording, as TOML that a user may copy and edit."""
