"""Private: ACI 318, with a folder for each kind of member and for the topics that they share.
A clause number in a docstring is that of 318-19, unless it names another edition.
"""
