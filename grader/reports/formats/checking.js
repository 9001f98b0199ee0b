/* What `grade serve` adds to the answer sheet: a button under each part, and feedback beside what it is about. */

const NOT_READ = "This tableau was not checked. If it is not finished, fill in its other rows and check again.";

function box(tone, text) {
  return make("div", {className: `box ${tone}`}, make("p", {}, text));
}

async function feedbackOn({exercise, variant}, answers) {
  const body = JSON.stringify({exercise, variant, answers}), headers = {"Content-Type": "application/json"};
  try {
    return await (await fetch("api/feedback", {method: "POST", headers, body})).json();
  } catch {
    return {error: "The server did not answer. Your work is still here; try again soon."};
  }
}

/* The whole exercise is sent, since a part may follow through from another. */
async function check(asked) {
  if (asked.waits) return;
  asked.waits = true;
  asked.element.classList.add("stale");
  asked.verdict.replaceChildren("Checking…");
  const all = parts.filter(part => part.exercise === asked.exercise);
  const answers = Object.fromEntries(all.map(part => [part.id, part.text]));
  const reply = await feedbackOn(asked, answers);
  asked.waits = false;
  if (!reply.parts) return asked.verdict.replaceChildren(box("bad", reply.error));
  for (const part of all.filter(part => part === asked || part.verdict.firstChild)) {
    if (part.text === answers[part.id]) showFeedback(part, reply.parts[part.id]);
    else outdate(part);
  }
  // In a long working, the first mistake may be far above the button.
  asked.element.querySelector(".grid .bad")?.closest(".grid").scrollIntoView({block: "nearest"});
}

function clearFeedback(part) {
  for (const old of part.element.querySelectorAll(".feedback")) old.remove();
  for (const grid of part.grids) grid.clearMarks();
  part.element.classList.remove("stale");
  part.verdict.replaceChildren();
}

/* The notes stay in grey while their mistakes are mended. */
function outdate(part) {
  part.element.classList.add("stale");
  part.verdict.replaceChildren("Changed since it was checked.");
}

/* The HTML is the reports' own, in which a student's text is escaped. */
function showFeedback(part, {verdict, notes}) {
  const lines = part.lines, read = new Set();
  clearFeedback(part);
  part.verdict.innerHTML = verdict;
  for (const {line, html, marks} of notes) {
    const grid = lines[line]?.grid;
    if (grid && marks) {
      read.add(grid);
      for (const [at, column, kind] of marks) lines[at].grid?.mark(lines[at].row, lines[at].columns[column], kind);
    } else {
      (grid ?? part).element.append(make("div", {className: "feedback", innerHTML: html}));
    }
  }
  for (const grid of part.grids) {
    if (read.size && !read.has(grid) && part.rows(grid).length) grid.element.append(box("waiting feedback", NOT_READ));
  }
  const aloud = Array.from(part.element.querySelectorAll(".feedback > .box, .feedback.box"), each => each.textContent);
  part.verdict.append(make("span", {className: "unseen"}, ` ${aloud.join(" ")}`));
}

for (const part of parts) {
  const asking = Object.assign(button("Check", () => check(part)), {className: "main", ariaLabel: `Check ${part.name}`});
  part.verdict = make("div", {role: "status"});
  part.element.append(make("div", {className: "tools"}, asking, part.verdict));
  part.element.addEventListener("edited", () => {
    if (!part.text) clearFeedback(part);
    else if (part.verdict.querySelector(".aside")) outdate(part);
  });
}
