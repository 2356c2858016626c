"""From the actions and unfactored loads that a project gives, to factored actions."""
