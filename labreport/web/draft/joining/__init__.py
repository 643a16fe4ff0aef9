"""Joins a partner's protocol to a draft. `forms.joined` is the one way in."""
