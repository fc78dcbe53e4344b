"""The study `evaluate`: a design's performance against launch power, against length, and in a real system.

Read evaluation.py first, which runs the study, and then methods.py, which defines what is compared and measures one
point. reach.py, real_system.py (with impaired_link.py) and constellations.py each measure one part of the study.
backpropagation.py is the receiver that serves as a yardstick, and presentation.py lays out the results.
"""
