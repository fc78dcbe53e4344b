"""What every study shares: the `Study` that it returns, that record's page and folder, and the limits on its arguments.

Read contents.py (rows and plots) and study.py (the record) first. rendering.py and plots.py turn a study into HTML, and
writing.py writes its folder. limits.py checks the arguments that several studies take.
"""
