"""docs/displays.md says what the series tables say."""

from scripts.feature_table import PAGE, refreshed


def test_the_page_is_current():
    page = PAGE.read_text(encoding="utf-8")

    assert page == refreshed(page), "Run .venv/bin/python -m scripts.feature_table"


def test_a_stale_row_is_rewritten():
    page = refreshed(PAGE.read_text(encoding="utf-8"))
    stale = page.replace("| Contrast | assumed |", "| Contrast | ✓ |")

    assert stale != page
    assert refreshed(stale) == page
