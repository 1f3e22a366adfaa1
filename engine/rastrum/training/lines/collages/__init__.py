"""Pages pasted together from real and drawn writing, with exact truth.

Labelled pages are mostly Latin prose. These bring registers, forms, other scripts, stamps and rulers.
"""
