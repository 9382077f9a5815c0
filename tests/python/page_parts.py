"""Reads the parts of a written page."""

import json
import re

INVENTED = "Every figure on this page is invented"


def section(page, name):
    return re.search(rf'<section id="{name}".*?</section>', page.read_text(), re.DOTALL)[0]


def traces(page, name):
    found = re.search(r'"application/json">(.*?)</script>', section(page, name))
    return json.loads(found[1])["data"] if found else []


def series(page, name):
    return {trace["name"]: trace["y"] for trace in traces(page, name)}
