"""The published scorecard of the built book."""

import json

import pytest
from claims import CLAIMS
from page_checks import unavailable
from test_site import SITE


@pytest.fixture(scope="module")
def scorecard():
    if not (SITE / "scorecard.json").exists():
        unavailable(f"there is no built book in {SITE}; run `make book` or set BOOK_HTML")
    return json.loads((SITE / "scorecard.json").read_bytes())


def test_every_claim_of_the_papers_has_a_verdict(scorecard):
    assert CLAIMS - {(item["paper"], item["claim"]) for item in scorecard} == set()
    assert {item["verdict"] for item in scorecard} <= {"confirmed", "corrected", "refuted", "open"}


def test_every_link_leads_to_its_cell(scorecard):
    for item in scorecard:
        page, anchor = item["url"].split("#")
        assert f'id="{anchor}"' in (SITE / page).read_text("utf-8")
