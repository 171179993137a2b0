"""Settings for every test, and the collector that lets nbval read the book's chapters."""

from hypothesis import settings

pytest_plugins = ["notebook_collector"]

settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")
