"""Figures, tables and widgets: the only place that imports Matplotlib or ipywidgets."""
