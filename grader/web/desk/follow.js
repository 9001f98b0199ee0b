"use strict";
/* Follow the student. This keeps the clicks and what was typed over; the server works the tableaus from them. */

if ($("tableaus")) {
  const choice = () => ({notation: $("notation").value, method: $("method").value});
  const saved = JSON.parse($("tableaus").dataset.saved);
  const grids = [], paths = [saved ?? {...choice(), stages: []}];  // every path so far, for Undo
  const path = () => paths.at(-1);
  let shown = [], typing = null;  // the tableau, row and column that the last edit typed in
  const isTyping = (...cell) => String(typing) === String(cell);
  // The text that following has made, or else may replace without loss.
  let ownText = saved || mode() !== "mend" ? $("text").value : null;
  $("conclusion").value = saved?.conclusion ?? "";

  readers.follow = {
    reading: () => ({path: {...path(), conclusion: $("conclusion").value}}),
    show({tableaus, text}) {
      const hasGrown = !grids.length || tableaus.length > shown.length;
      shown = tableaus;
      $("text").value = ownText = text;
      draw(true);
      if (!hasGrown || typing || document.activeElement === $("conclusion")) return;
      grids.at(-1).focus(shown.at(-1).head, 1);
      $("undo").scrollIntoView({block: "nearest"});
    },
    mayStart() {
      const loss = "Following cannot go on from the mended text, and will replace it. Follow all the same?";
      if ($("text").value !== ownText && !confirm(loss)) return false;
      if ($("text").value !== ownText || (!saved && !shown.length)) $("mark").value = "";
      return true;
    },
  };

  /* `change` is given a copy of one stage. If `isLast`, the later ones go. */
  const edited = (at, change, isLast = false) => {
    const wanted = structuredClone(path());
    if (isLast) wanted.stages.splice(at + 1);
    change(wanted.stages[at] ??= {typed: []});
    return wanted;
  };

  /* A click that the server refuses is taken back. */
  const click = (...edit) => {
    paths.push(edited(...edit));
    typing = null;
    newReading({ifRefused() { paths.pop(); draw(false); }});
  };

  /* What it refuses of typing stays, since "1/" may be on its way to "1/2". */
  const type = (at, row, column, text) => {
    const wanted = edited(at, stage => {
      stage.typed = [...stage.typed.filter(([r, c]) => r !== row || c !== column), [row, column, text]];
    });
    if (isTyping(at, row, column)) paths.pop();
    paths.push(wanted);
    typing = [at, row, column];
    newReading({wait: PAUSE});
  };

  const newGrid = at => {
    const grid = new TableauGrid({
      fixed: true,
      get clickRings() { return at === shown.length - 1 && !$("typing").checked; },
      onRing: pivot => click(at, stage => Object.assign(stage, {pivot, ends_phase: false}), true),
      onType: (...cell) => type(at, ...cell),
    });
    const option = (name, text) => make("label", {}, make("input", {type: "checkbox", name, onchange: ({target}) => {
      const [checked, ends] = [target.checked, name === "ends_phase"];
      click(at, stage => Object.assign(stage, {[name]: checked}, ends && {pivot: null}), ends);
    }}), ` ${text}`);
    grid.tools.append(
      option("ends_phase", "On to Phase II"), option("unpriced", "Not priced out"), option("left_out", "Not on the page"));
    $("tableaus").append(grid.element);
    return grid;
  };

  /* The cell that is being typed in keeps its text as it is. So do they all, unless the tableaus are new. */
  const draw = areNew => {
    for (const grid of grids.splice(shown.length)) grid.element.remove();
    shown.forEach((tableau, at) => {
      const grid = grids[at] ??= newGrid(at), stage = path().stages[at] ?? {typed: []};
      const own = grid.data.cells;
      const cells = areNew ? tableau.cells.map((row, r) => row.map((text, c) => isTyping(at, r, c) ? own[r][c] : text)) : own;
      grid.fill({...tableau, cells, pivot: stage.pivot, locked: path().method === "revised"});
      grid.label = tableau.label;
      for (const [row, column] of stage.typed) grid.mark(row, column);
      const applies = {ends_phase: tableau.in_phase_one, unpriced: tableau.needs_pricing, left_out: true};
      for (const box of grid.tools.querySelectorAll("input")) {
        box.checked = !!stage[box.name];
        box.parentNode.hidden = !applies[box.name];
      }
    });
  };

  const showChoice = () => { [$("notation").value, $("method").value] = [path().notation, path().method]; };
  showChoice();
  // A place in one notation is not the same place in another, so each has a path of its own.
  $("notation").onchange = $("method").onchange = () => {
    const {notation, method} = choice();
    paths.push(paths.findLast(each => each.notation === notation && each.method === method) ?? {notation, method, stages: []});
    typing = null;
    newReading();
  };
  $("undo").onclick = () => {
    if (paths.length === 1) return;
    paths.pop();
    typing = null;
    showChoice();
    newReading();
  };
  $("conclusion").oninput = () => newReading({wait: PAUSE});
}
