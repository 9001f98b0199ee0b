"""`grade variants`: each student's numbers, and their sheets and key."""
