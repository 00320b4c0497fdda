"""The reader where only NumPy, SciPy, Matplotlib and pandas are installed."""

import io
import sys
from types import SimpleNamespace

import openpyxl
import pytest

TEXT = "day;заяц\n0;1\n1;3\n"


@pytest.fixture
def bare(monkeypatch):
    def remove_libraries():
        for name in ("openpyxl", "chardet"):
            monkeypatch.setitem(sys.modules, name, None)

    return remove_libraries


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
def test_unicode_needs_no_other_library(read, bare, encoding):
    bare()
    assert read(TEXT.encode(encoding))["заяц"].to_dict() == {0: 1, 1: 3}


OLD_CHARDET = SimpleNamespace(detect_all=lambda byte_str, ignore_threshold=False: [])


@pytest.mark.parametrize("chardet", [None, OLD_CHARDET], ids=["absent", "as on Colab"])
def test_without_chardet_the_western_page_is_taken_and_another_can_be_named(
    read, monkeypatch, chardet
):
    monkeypatch.setitem(sys.modules, "chardet", chardet)
    with pytest.warns(UserWarning, match="guessed to be cp1252.*encoding="):
        assert list(read("day;lièvre\n0;1\n1;3\n".encode("cp1252"))) == ["lièvre"]
    assert list(read(TEXT.encode("cp1251"), encoding="cp1251")) == ["заяц"]


def test_a_workbook_says_what_to_install(read, bare):
    openpyxl.Workbook().save(content := io.BytesIO())
    bare()
    with pytest.raises(ValueError, match="install openpyxl.*CSV UTF-8"):
        read(content.getvalue())
