"""The study `paper`: the results of Kumar, Amari, Dobre and Venkatesan, computed again on their link.

Read results.py first, which runs the study, and then names.py, which explains the schemes that it compares.
figures.py lists the paper's figures with their plots, and plan.py holds what the user chose. coefficients.py describes
the paper's tables, variants.py and general_sum.py predistort with them, and curves.py measures the schemes. costs.py
and complexity.py count coefficients and multiplications. claims.py sets the paper's numbers beside ours, and
presentation.py has the page's words.
"""
