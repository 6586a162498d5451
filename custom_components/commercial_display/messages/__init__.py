"""What the user is told.

`errors` translates the driver's errors, `texts` looks up other strings, and `markdown`
keeps a name or a display's words from being read as markup.
"""
