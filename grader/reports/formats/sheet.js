/* The answer sheet: each part's tableaus and text, kept in the browser and downloaded as an ordinary YAML submission. */

const TITLE = document.querySelector("#answer-sheet").dataset.title;
const NUMBER = /^[-−]?\d[\d./]*$/;
const FIRST_TABLEAU = [["Basis", "", "", "", "", "RHS"], [], [], []];

/* Without the characters that YAML refuses, or that the grader would take for the end of a line. */
function safeForYaml(text) {
  return text.replace(/[\v\f\x85\u2028\u2029]/g, "\n").replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

class Part {
  grids = [];

  constructor(element) {
    this.element = element;
    this.id = element.dataset.part;
    this.exercise = element.closest("section").dataset.exercise;
    this.variant = Number(element.closest("section").dataset.variant);
    this.key = JSON.stringify(["grade", TITLE, this.exercise, this.id, this.variant]);
    this.name = `${this.exercise}, part ${this.id}`;
    this.box = element.querySelector("textarea");
    this.box.ariaLabel = `${this.name}. ${this.box.previousSibling.textContent}`;
    this.box.oninput = () => this.changed();
    this.holder = element.querySelector(".grids");
    this.adding = button("Add a tableau", () => this.add());
    this.copying = button("Copy the last one", () => this.add({cells: this.grids.at(-1).data.cells}));
    this.holder?.after(make("div", {className: "tools"}, this.adding, this.copying));
    this.load();
  }

  /* With the last tableau's size and headings, unless it is given. */
  add(data = {cells: this.grids.at(-1)?.data.cells.map((row, r) => r ? [] : row) ?? FIRST_TABLEAU}) {
    this.place(data).focus(...(this.grids.length > 1 ? [1, 0] : [0, 1]));
    this.changed();
  }

  place(data) {
    const grid = new TableauGrid({onChange: () => this.changed()});
    grid.fill(data);
    grid.tools.append(button("Remove tableau", () => {
      if (this.rows(grid).length && !confirm("Remove this tableau, and what is in it?")) return;
      this.grids.splice(this.grids.indexOf(grid), 1);
      grid.element.remove();
      this.adding.focus();
      this.changed();
    }));
    this.grids.push(grid);
    this.holder.append(grid.element);
    return grid;
  }

  /* A tableau's rows as text, each with its place. Empty rows, and columns with only a heading, are left out. */
  rows(grid) {
    const {cells, pivot} = grid.data;
    const used = c => cells.slice(1).some(row => row[c].trim()), all = [...cells[0].keys()];
    const columns = all.some(used) ? all.filter(c => used(c) || NUMBER.test(cells[0][c].trim())) : [];
    const spelled = (r, c) => {
      // A bar would make two cells of one, and move every number after it.
      const text = safeForYaml(cells[r][c]).replace(/\s+/g, " ").replace(/[|¦│｜]/g, "?").trim();
      return String(pivot) === String([r, c]) && NUMBER.test(text) ? `[${text}]` : text;
    };
    return [...cells.keys()].filter(r => columns.some(c => cells[r][c].trim()))
      .map(row => ({text: `| ${columns.map(c => spelled(row, c)).join(" | ")} |`, grid, row, columns}));
  }

  get lines() {
    const tableaus = this.grids.map(grid => this.rows(grid)).filter(rows => rows.length);
    const typed = safeForYaml(this.box.value).split("\n").map(text => ({text}));
    return [...tableaus.flatMap(rows => [...rows, {text: ""}]), ...typed];
  }

  get text() {
    return this.lines.map(line => line.text).join("\n").trimEnd();
  }

  show() {
    this.grids.forEach((grid, i) => { grid.label = `Tableau ${i + 1}`; });
    this.copying.hidden = !this.grids.length;
    this.element.dispatchEvent(new Event("edited"));
  }

  changed() {
    this.show();
    const work = {text: this.box.value, grids: this.grids.map(grid => grid.data)};
    stored(() => localStorage.setItem(this.key, JSON.stringify(work)));
  }

  load() {
    const {text = "", grids = []} = stored(() => JSON.parse(localStorage.getItem(this.key))) ?? {};
    this.box.value = text;
    for (const grid of this.grids.splice(0)) grid.element.remove();
    if (this.holder) grids.forEach(data => this.place(data));
    this.show();
  }
}

/* A browser may have its storage full, or switched off. */
function stored(act) {
  try {
    return act();
  } catch {
    const warning = "This browser is not saving your work. Download your answers before you leave the page.";
    document.querySelector("#saving").replaceChildren(make("strong", {}, warning));
    window.onbeforeunload = event => event.preventDefault();
  }
}

const parts = Array.from(document.querySelectorAll("[data-part]"), element => new Part(element));

/* Each answer is a block of literal text, in which nothing can pass for a heading. */
function download() {
  const own = parts.filter(part => !part.element.closest("section").querySelector(".practice"));
  const lines = own.flatMap((part, i) => [
    ...(part.exercise === own[i - 1]?.exercise ? [] : [`${JSON.stringify(part.exercise)}:`]),
    `  ${JSON.stringify(part.id)}: |2`,
    ...part.text.split("\n").map(line => `    ${line}`),
  ]);
  const href = URL.createObjectURL(new Blob([lines.join("\n"), "\n"], {type: "application/yaml"}));
  make("a", {href, download: "answers.yaml"}).click();
}

for (const each of document.querySelectorAll(".download")) each.onclick = download;
document.querySelector("#clear").onclick = () => {
  if (!confirm("Clear every answer on this sheet? This cannot be undone.")) return;
  for (const part of parts) {
    stored(() => localStorage.removeItem(part.key));
    part.load();
  }
};
// Another tab's work shows here at once, so that neither overwrites the other's.
window.onstorage = event => parts.find(part => part.key === event.key)?.load();
