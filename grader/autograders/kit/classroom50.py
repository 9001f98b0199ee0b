"""Classroom 50 runs this in the student's checkout. It writes result.json and release-body.md there."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
RESULT, BODY = Path("result.json"), Path("release-body.md")


def main() -> None:
    BODY.unlink(missing_ok=True)
    launch = [sys.executable, "-I", str(HERE / "launch.py"), ".", str(RESULT), "--summary", str(BODY)]
    subprocess.run(launch, check=False)
    result = json.loads(RESULT.read_text(encoding="utf-8"))
    if result["owner"] == "$OWNER":
        _fill_in(result)
    if outputs := os.environ.get("GITHUB_OUTPUT"):
        with open(outputs, "a", encoding="utf-8") as file:
            file.write(_status(result))


def _fill_in(result: dict[str, Any]) -> None:
    """The result of a failure was written in advance, with blanks for what only the runner knows."""
    known = {**os.environ, "GRADED_AT": time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime())}
    for field, value in result.items():
        if isinstance(value, str) and value.startswith("$"):
            result[field] = known.get(value[1:]) or "unknown"
    RESULT.write_text(json.dumps(result, indent=1), encoding="utf-8")
    BODY.write_text(f"{result['tests'][0]['output']}\n", encoding="utf-8")


def _status(result: dict[str, Any]) -> str:
    """The runner's own line under the commit would report unmarked work as failed tests."""
    verdicts = {test["verdict"] for test in result["tests"]}
    # On "error" the runner publishes nothing, so that is kept for a run in which nothing was marked.
    if verdicts == {"error"}:
        return "status=error\nsummary=Not final: the grader failed. Please tell the course staff.\n"
    if verdicts & {"manual", "unreadable", "error"}:
        so_far = f" ({result['score']}/{result['max-score']} so far)" if result["score"] else ""
        return f"status=failure\nsummary=Not final{so_far}: some of the work waits for a person.\n"
    return ""


if __name__ == "__main__":
    main()
