"""Prints a page with WebKit, which its WebDriver cannot. It needs the system's Python, which has GTK's bindings.

python3 webkit_printing.py ADDRESS SELECTOR FILE WIDTHxHEIGHT…  waits for SELECTOR, and writes FILE-WIDTHxHEIGHT.pdf.
"""

import json
import sys
from pathlib import Path

import gi

gi.require_versions({"Gtk": "3.0", "WebKit2": "4.1"})
from gi.repository import GLib, Gtk, WebKit2  # noqa: E402

MARGIN_MM = 6  # as an office printer has
address, selector, stem, *papers = sys.argv[1:]
view, window = WebKit2.WebView(), Gtk.Window(default_width=360, default_height=740)


def print_next(*_):
    if not papers:
        Gtk.main_quit()
        return
    paper, setup, settings = papers.pop(), Gtk.PageSetup(), Gtk.PrintSettings()
    setup.set_paper_size(Gtk.PaperSize.new_custom(paper, paper, *map(float, paper.split("x")), Gtk.Unit.MM))
    for side in ("top", "right", "bottom", "left"):
        getattr(setup, f"set_{side}_margin")(MARGIN_MM, Gtk.Unit.MM)
    settings.set_printer("Print to File")
    settings.set(Gtk.PRINT_SETTINGS_OUTPUT_URI, Path(f"{stem}-{paper}.pdf").as_uri())
    view.printing = WebKit2.PrintOperation(web_view=view, page_setup=setup, print_settings=settings)
    view.printing.connect("finished", print_next)
    view.printing.print_()


def look():
    script = f"!!document.querySelector({json.dumps(selector)})"
    view.evaluate_javascript(script, -1, None, None, None, looked)


def looked(_, result):
    if view.evaluate_javascript_finish(result).to_boolean():
        print_next()
    else:
        GLib.timeout_add(100, look)


window.add(view)
window.show_all()
view.load_uri(address)
GLib.timeout_add(100, look)
Gtk.main()
