"""The learned page reader: one network marks baselines and layout, and small classifiers turn its maps into lines."""
