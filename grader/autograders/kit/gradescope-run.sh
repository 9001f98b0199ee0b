#!/usr/bin/env bash
root=${AUTOGRADER_ROOT:-/autograder}

GRADER_PYTHON=$root/venv/bin/python python3 -I "$root/source/launch.py" "$root/submission" "$root/results/results.json" \
    --submitters "$root/submission_metadata.json"

# Whatever happened, the result file says so.
test -s "$root/results/results.json"
