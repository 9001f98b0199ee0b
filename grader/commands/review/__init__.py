"""`grade review`: what a person needs to mark a class's work, and the keeping of what they decide."""
