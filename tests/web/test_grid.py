"""The grid by itself, as a page that uses it sees it."""

from importlib.resources import files

import pytest

CELLS = [["Basis", "x1", "RHS"], ["s1", "2", "4"], ["z", "-3", "0"]]
START = """([options, cells]) => {
    window.calls = [];
    const note = name => (...given) => calls.push([name, ...given]);
    window.grid = new TableauGrid({...options, onType: note("type"), onRing: note("ring")});
    grid.fill({cells});
    document.body.append(grid.element);
}"""
PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
}"""


@pytest.fixture
def grid(page):
    def start(**options):
        page.add_script_tag(content=files("grader.reports.formats").joinpath("grid.js").read_text("utf-8"))
        page.evaluate(START, [options, CELLS])
        return page.get_by_label("Row s1, column x1")

    return start


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_keys_move_type_over_and_ring(page, grid):
    grid().focus()
    press(page, "ArrowDown", "1", "2", "ArrowLeft", "/", "Enter", "ArrowUp", "ArrowRight", "ArrowLeft", "Control+Enter")
    assert page.evaluate("calls") == [*(["type", 2, 1, text] for text in ("1", "12", "1/2")), ["ring", [1, 1]]]
    assert page.get_by_label("Row s1, column x1, pivot").input_value() == "2"
    press(page, "Escape", "Enter")  # the first button
    assert page.evaluate("grid.data.pivot") is None


def test_the_ring_stays_with_its_cell_as_rows_and_columns_come_and_go(page, grid):
    grid(clickRings=True).click()
    page.get_by_label("Heading of column 1").focus()
    for name in ("Add column", "Add row"):
        page.get_by_role("button", name=name).click()
    data = page.evaluate("grid.data")
    assert (data["cells"][1:3], data["pivot"]) == ([["", "", "", ""], ["s1", "", "2", "4"]], [2, 2])
    for name in ("Remove row", "Remove column"):
        page.get_by_role("button", name=name).click()
    assert page.evaluate("[grid.data.cells, grid.data.pivot]") == [CELLS, [1, 1]]


def test_a_click_selects_a_cell_every_time_and_so_does_a_new_value(page, grid):
    cell = grid()
    for key in "78":
        cell.click()
        cell.click(delay=20)
        press(page, key)
        assert cell.input_value() == key
    page.evaluate("cells => grid.fill({cells})", CELLS)
    press(page, "9")
    assert cell.input_value() == "9"


def test_a_pasted_block_grows_the_grid(page, grid):
    grid().evaluate(PASTE, "1/2\t\t7\r\n<b>\t5\t6\r\n8\r\n")
    expected = [["Basis", "x1", "RHS", ""], ["s1", "1/2", "", "7"], ["z", "<b>", "5", "6"], ["", "8", "", ""]]
    assert page.evaluate("grid.data.cells") == expected


def test_a_fixed_grid_keeps_its_shape_and_a_mark_lasts_until_the_cell_is_typed_in(page, grid):
    cell = grid(fixed=True)
    cell.evaluate(PASTE, "1\t2\t3")
    assert page.evaluate("grid.data.cells") == CELLS
    assert page.get_by_role("button").all_inner_texts() == ["Ring pivot"]
    page.evaluate("grid.mark(1, 1, 'wrong')")
    assert cell.get_attribute("aria-invalid") == "true"
    cell.fill("3")
    assert cell.get_attribute("aria-invalid") == "false"
    page.evaluate("cells => grid.fill({cells})", CELLS)
    assert page.evaluate("[calls, document.activeElement.value]") == [[["type", 1, 1, "3"]], "2"]
