"""A copy of a spreadsheet with nothing but the cells in use, each in the row that it had."""

import csv
import io

from .records import Sheet, TabInUse


def copy_in_use(sheet: Sheet) -> bytes:
    """As CSV or XLSX, whichever the file is."""
    separator = sheet.tabs[0].tab.separator
    if not separator:
        return _workbook(sheet)
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(_rows(sheet.tabs[0]))
    return text.getvalue().encode("utf-8-sig")  # without its mark, Excel takes UTF-8 for Windows-1252


def _rows(tab: TabInUse) -> list[list[str]]:
    columns = [column for column in tab.columns if column.is_used]
    rows = {int(columns[0].position): [column.heading for column in columns]}
    for record in tab.records:
        rows[record.row.number] = [record.row.cell(column.index) for column in columns]
    return [rows.get(number, []) for number in range(1, max(rows) + 1)]


def _workbook(sheet: Sheet) -> bytes:
    import openpyxl

    workbook = openpyxl.Workbook()
    workbook.remove(workbook.worksheets[0])
    for tab in sheet.tabs:
        copy = workbook.create_sheet(tab.tab.title)
        for number, row in enumerate(_rows(tab), 1):
            for index, text in enumerate(row, 1):
                if text:
                    copy.cell(number, index, text).data_type = "s"  # text, even if it starts with =
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()
