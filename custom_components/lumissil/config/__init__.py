"""What a config entry and its subentries hold, and when an edit needs a reload."""
