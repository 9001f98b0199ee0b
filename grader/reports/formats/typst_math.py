"""A formula's MathML as the plain data that `document.typ` sets."""

import re
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from grader.markup import mathml

_UNSEEN = re.compile(r"&ApplyFunction;|&InvisibleTimes;|[\u2061-\u2064\ufe00-\ufe0f]")


def math_tree(tex: str, displayed: bool) -> dict[str, Any]:
    return _element(fromstring(_UNSEEN.sub("", mathml(tex, displayed))))


def _element(element: Element) -> dict[str, Any]:
    found = {**element.attrib, "tag": element.tag, "text": "".join(element.itertext())}
    if element.tag == "mspace":
        return found | {"ems": width[1] if (width := re.fullmatch(r"([\d.]+)em", element.get("width", ""))) else "0"}
    return found | {"inner": list(map(_element, element))}
