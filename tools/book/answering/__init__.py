"""Answering in the page.

python/ runs in the reader's browser, inside worker.js, and also when the site is built. scripts/
and styles/ are on every page that has a form. The modules here put them all into the site.
"""
