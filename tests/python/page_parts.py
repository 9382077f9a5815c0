"""Reads the parts of a written page."""

import html
import json
import re

INVENTED = "Every figure on this page is invented"


def section(page, name):
    return re.search(rf'<section id="{name}".*?</section>', page.read_text(), re.DOTALL)[0]


def table(page, name, *headings):
    """These columns of a section's rows, its sums too."""
    rows = []
    for row in section(page, name).split("<tr>")[2:]:
        cells = re.findall(r'(?s)<td data-heading="(.*?)".*?">(.*?)</td>', row)
        texts = {heading: html.unescape(re.sub("<.*?>", "", text)) for heading, text in cells}
        rows.append(tuple(texts[heading] for heading in headings))
    return rows


def traces(page, name):
    found = re.search(r'"application/json">(.*?)</script>', section(page, name))
    return json.loads(found[1])["data"] if found else []


def series(page, name):
    return {trace["name"]: trace["y"] for trace in traces(page, name)}
