"""How much one student may bring. Each limit is far above real work, and docs/submissions.md states them."""

MB = 1024 * 1024

FILE_BYTES = 25 * MB  # a Word file with photos in it
TEXT_BYTES = 2 * MB  # one plain-text file
STUDENT_CHARACTERS = 4 * MB  # all the text that one student's files hold
STUDENT_LINES = 100_000
LINE_CHARACTERS = 20_000
FILES = 500
STUDENT_BYTES = 100 * MB  # all of a student's files, unpacked
DOCUMENT_XML_BYTES = 16 * MB  # the markup inside one workbook or Word file, unpacked
ARCHIVE_DEPTH = 3
FOLDER_DEPTH = 20
NESTING = 50
YAML_NODES = 200_000  # values and lines of text, with every alias written out
YAML_CHARACTERS = 4 * MB  # likewise
SHEET_ROWS = 20_000
SHEET_COLUMNS = 500
CELLS = 500_000
ARCHIVE_ENTRIES = 20_000  # counting those that are ignored, such as a zipped repository's history
FAULTS = 50  # reported for one student, or for one answer
TAGS = 1_000_000  # in the markup of one workbook or Word file
HTML_TAGS = 100_000
NOTEBOOK_CELLS = 10_000
PDF_PAGES = 200
PDF_PAGE_CHARACTERS = 30_000
PDF_MEMORY = 1024 * MB
PDF_SECONDS = 20  # for one file
TYPST_STEPS = 500_000  # words, signs and cells, with every definition written out
