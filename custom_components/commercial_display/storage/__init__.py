"""What is kept on disk.

`entries` reads and writes a line's entry and its displays' subentries, `titles` the
entry's title, `findings` the results of a check within a subentry, and `memory` the
file of what has been learned.
"""
