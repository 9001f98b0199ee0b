"""A document's lines to answers.

`labels` says what a line would name, `choosing` which lines are headings, `passages` cuts the document at them, and
`gathering` makes answers of the passages.
"""
