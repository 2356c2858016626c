"""Private: reads the model of an analysis program, with a file for each format.
Lengths here are in mm, and stresses in MPa. No name of a person, path or licence is ever read.
"""
