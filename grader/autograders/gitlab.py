"""GitLab CI, which reads the `junit` format."""

from grader.autograders.bundle import Bundle, Package, kit


def package(bundle: Bundle) -> Package:
    files = bundle.runtime(".grader/", "junit") | {".gitlab-ci.yml": kit("gitlab.yml")}
    return Package(files, "Commit its .gitlab-ci.yml and its .grader folder to the project that students start from.")
