"use strict";
/* Follow the student. This keeps the clicks and what was typed over; the server works the tableaus from them. */

if ($("tableaus")) {
  const grids = [], paths = [[]];  // every list of stages so far, for Undo
  const stages = () => paths.at(-1);
  let shown = [], chosen = {};

  const ask = async wanted => {
    const typedAs = grids.map(grid => JSON.stringify(grid.data.cells));
    const choice = {notation: $("notation").value, method: $("method").value};
    const path = {...choice, stages: wanted, conclusion: $("conclusion").value};
    const reply = await post(`${location.pathname}/try`, {path});
    [shown, chosen] = [reply.tableaus, {...choice, conclusion: path.conclusion}];
    $("text").value = reply.text;
    $("verdict").innerHTML = reply.verdict;
    newReading();
    return typedAs;
  };

  /* `change` is given a copy of one stage. What the server refuses is taken back. */
  const edit = (at, change, isLast = false) => inTurn(async () => {
    const wanted = structuredClone(stages()).slice(0, isLast ? at + 1 : undefined), count = shown.length;
    change(wanted[at] ??= {typed: []});
    const typedAs = await ask(wanted).catch(error => { draw(); throw error; });
    paths.push(wanted);
    draw(typedAs);
    if (shown.length > count) {
      grids.at(-1).focus(shown.at(-1).head, 1);
      $("undo").scrollIntoView({block: "nearest"});
    }
  });

  const redo = () => inTurn(async () => draw(await ask(stages())));

  const newGrid = at => {
    const grid = new TableauGrid({
      fixed: true,
      get clickRings() { return at === shown.length - 1 && !$("typing").checked; },
      onRing: pivot => edit(at, stage => Object.assign(stage, {pivot, ends_phase: false}), true),
      onType: (row, column, text) => edit(at, stage => stage.typed.push([row, column, text])),
    });
    const option = (name, text) => make("label", {}, make("input", {type: "checkbox", name, onchange: ({target}) => {
      const [checked, ends] = [target.checked, name === "ends_phase"];
      edit(at, stage => Object.assign(stage, {[name]: checked}, ends && {pivot: null}), ends);
    }}), ` ${text}`);
    grid.tools.append(
      option("ends_phase", "On to Phase II"), option("unpriced", "Not priced out"), option("left_out", "Not on the page"));
    $("tableaus").append(grid.element);
    return grid;
  };

  /* A grid that already says what the server does is left alone, since the next cell may be half typed. */
  const draw = (typedAs = []) => {
    for (const grid of grids.splice(shown.length)) grid.element.remove();
    shown.forEach((tableau, at) => {
      const grid = grids[at] ??= newGrid(at), stage = stages()[at] ?? {typed: []}, pivot = stage.pivot ?? null;
      const locked = chosen.method === "revised", {data} = grid;
      if (typedAs[at] !== JSON.stringify(tableau.cells) || `${data.pivot} ${data.locked}` !== `${pivot} ${locked}`) {
        grid.fill({...tableau, pivot, locked});
      }
      grid.label = tableau.label;
      for (const [row, column] of stage.typed) grid.mark(row, column);
      const applies = {ends_phase: tableau.in_phase_one, unpriced: tableau.needs_pricing, left_out: true};
      for (const box of grid.tools.querySelectorAll("input")) {
        box.checked = !!stage[box.name];
        box.parentNode.hidden = !applies[box.name];
      }
    });
  };

  form.querySelector("[value=follow]").addEventListener("change", () => {
    redo();
    inTurn(() => {
      grids.at(-1).focus(shown.at(-1).head, 1);
      $("undo").scrollIntoView({block: "nearest"});
    });
  });
  // A place in one notation is not the same place in another.
  $("notation").onchange = $("method").onchange = () => inTurn(async () => {
    paths.length = 1;
    await ask([]);
    draw();
  });
  $("undo").onclick = () => inTurn(async () => {
    await ask(paths.at(-2) ?? []);
    if (paths.length > 1) paths.pop();
    draw();
  });
  $("conclusion").oninput = () => soon(redo);
  // Before desk.js saves: the last words may be newer than the text.
  form.addEventListener("submit", () => {
    if (mode() === "follow" && $("conclusion").value !== chosen.conclusion) redo();
  }, {capture: true});
}
