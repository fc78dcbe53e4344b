"""The numerical work behind `calibrate`: fitting a table's values to captures from the lab.

`fitting.py` calls the other files in turn. `../calibrating.py` reads the captures, and writes the folder and its page.
"""
