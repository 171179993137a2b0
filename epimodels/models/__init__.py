"""One file a model: its equations, thresholds, equilibria and predictions."""
