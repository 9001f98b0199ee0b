"use strict";
/* One tableau to type into. It holds text, and does no arithmetic. Its look is in grid.css, after page.css.

   const grid = new TableauGrid({label: "Tableau 2", onRing: pivot => ...});
   grid.fill({cells: [["Basis", "x1", "RHS"], ["s1", "2", "4"]], pivot: [1, 1]});
   parent.append(grid.element);

   A place is [row, column] in `cells`, from 0, so the rows of headings count.

   Options
     label                       The caption, and the name that a screen reader gives
     fixed                       No row or column can be added or removed, and a block cannot be pasted
     clickRings                  A click on a cell rings it. Ctrl+Enter and the button always do.
     onType(row, column, text)   A cell's text was changed, at each key
     onRing(pivot)               The user ringed a place, or took the ring away (null)
     onChange()                  Every change by the user, at once
   Methods, which call none of those
     fill({cells, pivot = null, head = 1, apart = [], locked = false})
                                 `head` rows are headings, the rows in `apart` are shaded, and a `locked` grid can
                                 be ringed but not typed in. It clears the marks, and keeps the focus and the caret.
     data                        The same record, as it is now
     mark(row, column, kind)     "wrong" or "followed", until that cell is typed in. clearMarks() clears them all.
     focus(row, column)          The nearest cell that there is
*/

/* An element. Strings among `children` become text, never markup. */
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function button(text, onclick) {
  return make("button", {type: "button", onclick}, text);
}

class TableauGrid {
  static MOST = 40;  // rows, or columns
  #options; #data; #inputs = []; #at = null;  // the cell that last had the focus
  #caption = make("figcaption");
  #table = make("table");

  constructor(options = {}) {
    this.#options = options;
    this.tools = make("div", {className: "tools"}, button("Ring pivot", () => this.#at ? this.#ring(...this.#at) : this.focus(1, 1)));
    if (!options.fixed) {
      this.tools.append(
        button("Add row", () => this.#reshape(0, 1)), button("Add column", () => this.#reshape(1, 1)),
        button("Remove row", () => this.#reshape(0, -1)), button("Remove column", () => this.#reshape(1, -1)));
    }
    // A button leaves the focus in the cell that it acts on, and a phone's keyboard open.
    this.tools.onmousedown = event => event.preventDefault();
    const scroll = make("div", {className: "scroll"}, this.#table);
    this.element = make("figure", {className: "tableau grid"}, this.#caption, scroll, this.tools);
    this.label = options.label ?? "Tableau";
    this.fill({cells: [[""]]});
  }

  set label(text) {
    this.#caption.textContent = this.#table.ariaLabel = text;
  }

  get data() {
    return structuredClone(this.#data);
  }

  fill({cells, pivot = null, head = 1, apart = [], locked = false}) {
    const width = Math.max(...cells.map(row => row.length));
    cells = cells.map(row => Array.from({length: width}, (_, c) => row[c] ?? ""));
    const layout = data => data && String([data.cells.length, data.cells[0].length, data.head, data.locked, data.apart]);
    const before = layout(this.#data);
    this.#data = {cells, pivot, head, apart, locked};
    if (layout(this.#data) !== before) this.#build();
    // The same inputs stay, since one may be half typed or half clicked.
    this.#inputs.forEach((row, r) => row.forEach((input, c) => {
      if (input.value === cells[r][c]) return;
      input.value = cells[r][c];
      if (input === document.activeElement) input.select();
    }));
    this.clearMarks();
  }

  #build() {
    const {cells, head, apart} = this.#data, focused = this.#table.contains(document.activeElement);
    this.#inputs = cells.map((row, r) => row.map((_, c) => this.#input(r, c)));
    const rows = this.#inputs.map((row, r) => make("tr", {className: apart.includes(r) ? "apart" : ""},
      ...row.map(input => make(r < head ? "th" : "td", {}, input))));
    this.#table.replaceChildren(make("thead", {}, ...rows.slice(0, head)), make("tbody", {}, ...rows.slice(head)));
    this.#at &&= this.#nearest(...this.#at);
    if (focused) this.focus(...this.#at);
  }

  mark(row, column, kind = "wrong") {
    const input = this.#inputs[row]?.[column];
    if (input) input.dataset.mark = kind;
    this.#describe();
  }

  clearMarks() {
    for (const input of this.#inputs.flat()) delete input.dataset.mark;
    this.#describe();
  }

  focus(row, column) {
    const [r, c] = this.#at = this.#nearest(row, column);
    this.#inputs[r][c].focus();
    this.#inputs[r][c].select();
  }

  #nearest(row, column) {
    const within = (index, list) => Math.max(0, Math.min(index, list.length - 1));
    return [within(row, this.#inputs), within(column, this.#inputs[0])];
  }

  #input(r, c) {
    const input = make("input", {
      value: this.#data.cells[r][c], readOnly: this.#data.locked,
      autocomplete: "off", autocapitalize: "off", spellcheck: false,
      onfocus: () => { this.#at = [r, c]; },
      onmouseup: event => event.preventDefault(),  // or a click on what is selected would clear the selection
      onclick: () => {
        input.select();
        if (this.#options.clickRings) this.#ring(r, c);
      },
      onkeydown: event => this.#key(event, r, c),
      onpaste: event => this.#paste(event, r, c),
      oninput: () => {
        this.#data.cells[r][c] = input.value;
        delete input.dataset.mark;
        this.#changed();
        this.#options.onType?.(r, c, input.value);
      },
    });
    input.setAttribute("autocorrect", "off");
    return input;
  }

  /* Names each cell by its row and column, and fits it to its text. */
  #describe() {
    const {cells, pivot, head} = this.#data;
    this.#inputs.forEach((row, r) => row.forEach((input, c) => {
      const ringed = pivot?.[0] === r && pivot[1] === c, mark = input.dataset.mark;
      const place = r < head ? `Heading of column ${c + 1}`
        : `Row ${(c && cells[r][0]) || r - head + 1}, column ${cells[head - 1]?.[c] || c + 1}`;
      input.ariaLabel = place + (ringed ? ", pivot" : "") + (mark === "followed" ? ", follows from a slip" : "");
      input.ariaInvalid = mark === "wrong";
      input.classList.toggle("ringed", ringed);
      input.style.setProperty("--length", Math.min(input.value.length, 24));
    }));
  }

  #changed() {
    this.#describe();
    this.#options.onChange?.();
  }

  #ring(r, c) {
    if (r < this.#data.head) return;
    this.#data.pivot = String(this.#data.pivot) === String([r, c]) ? null : [r, c];
    this.#changed();
    this.#options.onRing?.(this.#data.pivot);
  }

  /* Left and right leave a cell only from its ends, so that a fraction can still be mended. */
  #key(event, r, c) {
    // Tab would reach the buttons only by way of the last cell, and they would act on that.
    if (event.key === "Escape" && !this.#options.fixed) return this.tools.firstChild.focus();
    const {selectionStart, selectionEnd, value, readOnly} = event.target;
    const to = {
      ArrowUp: [r - 1, c], ArrowDown: [r + 1, c], Enter: [r + 1, c],
      ArrowLeft: (readOnly || selectionStart === 0) && [r, c - 1],
      ArrowRight: (readOnly || selectionEnd === value.length) && [r, c + 1],
    }[event.key];
    if (!to || event.shiftKey || event.altKey || event.isComposing) return;
    event.preventDefault();
    this.focus(...(event.ctrlKey || event.metaKey ? [r, c] : to));
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.#ring(r, c);
  }

  /* A spreadsheet's block, from this cell on. The grid grows to hold it. */
  #paste(event, r, c) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const block = text.split(/\r\n?|\n/).map(line => line.split(text.includes("\t") ? "\t" : / +/));
    const fits = r + block.length <= TableauGrid.MOST && block.every(row => c + row.length <= TableauGrid.MOST);
    if (this.#options.fixed || this.#data.locked) return;
    if (!fits) return alert(`A tableau holds at most ${TableauGrid.MOST} rows and columns, so nothing was pasted.`);
    const data = this.data;
    block.forEach((row, i) => row.forEach((cell, j) => { (data.cells[r + i] ??= [])[c + j] = cell.trim(); }));
    this.fill(data);
    this.#changed();
  }

  /* Adds a row (axis 0) or a column (axis 1) after the current cell's, or removes the current cell's. */
  #reshape(axis, step) {
    const data = this.data, lists = axis ? data.cells : [data.cells];
    const to = [...this.#at ?? [data.cells.length - 1, data.cells[0].length - 2]];  // or last, but for the values
    const at = to[axis] += step > 0 ? 1 : 0, size = lists[0].length + step;
    if (size < 2 || size > TableauGrid.MOST || (!axis && at < data.head)) return;
    const lost = step > 0 ? [] : lists.flatMap(list => list[at]);
    if (lost.some(Boolean) && !confirm(`Remove this ${axis ? "column" : "row"}, and what is in it?`)) return;
    for (const list of lists) step > 0 ? list.splice(at, 0, axis ? "" : []) : list.splice(at, 1);
    if (data.pivot?.[axis] === at && step < 0) data.pivot = null;
    if (data.pivot?.[axis] >= at) data.pivot[axis] += step;
    this.fill(data);
    this.focus(...to);
    this.#changed();
  }
}
