"use strict";
/* Saving, and the keyboard. The server makes every page, and does all the arithmetic. */

const $ = id => document.getElementById(id), all = selector => [...document.querySelectorAll(selector)];
const form = $("decision"), home = $("mark") ?? $("save");

const KEEP = "Leave this tab open, and copy from it any text that is not saved. A followed working's is under Mend the reading.";
const GONE = "The desk does not answer, so nothing was done. Start grade review if it has stopped, and open the address that it prints.";

async function post(address, body = {}) {
  const reply = await fetch(address, {method: "POST", body: JSON.stringify({version: form?.dataset.version, ...body})})
    .catch(() => null);
  if (reply?.ok) return reply.json();
  const isJson = reply?.headers.get("content-type") === "application/json";
  const cause = isJson ? (await reply.json()).error : await reply?.text() ?? GONE;
  // Bad input can be mended. After anything else, this page may never save again.
  throw new Error(reply?.status !== 400 && isUnsaved() ? `${cause} ${KEEP}` : cause);
}

/* Jobs run in the order asked. A failure drops those that were behind it. */
let queue = Promise.resolve(), failures = 0, leaving = false;
function inTurn(job, shownIn = $("fault")) {
  const before = failures;
  queue = queue.then(async () => {
    if (leaving || failures !== before) return;
    shownIn.textContent = "";
    await job();
  }).catch(error => {
    failures += 1;
    shownIn.textContent = error.message;
    shownIn.className = "bad";
  });
}

/* The next page says what was done, with a way back. */
function leave({said, next}) {
  leaving = true;
  sessionStorage.said = JSON.stringify([said, next && location.pathname]);
  next ? location.assign(next) : location.reload();
}
const [said, back] = JSON.parse(sessionStorage.said ?? "[]");
delete sessionStorage.said;
if (said) $("said").append(said, " ", back ? make("a", {href: back}, "Go back to it") : "");
if (back) $("said").lastChild.dataset.key = "b";
onpageshow = event => event.persisted && location.reload();

let isEdited = false;
const isUnsaved = () => !!form && (isEdited || $("comment").value !== $("comment").defaultValue);
onbeforeunload = event => { if (!leaving && isUnsaved()) event.preventDefault(); };

$("names").onclick = () => {
  if (isUnsaved() && !confirm("This loads the page again. Lose what you have not saved?")) return;
  inTurn(async () => leave(await post("/names", {hidden: !!$("names").value})), $("said"));
};
$("reports").onclick = () => inTurn(async () => {
  $("said").className = "";
  $("said").textContent = "Writing the reports…";
  $("said").textContent = (await post("/reports")).said;
}, $("said"));

/* A letter presses whatever has it as `data-key`, unless a text is being typed. A mark holds no letters. */
onkeydown = event => {
  const field = event.target, inText = field !== home && field.matches("textarea, select, .grid input");
  if (event.defaultPrevented || event.altKey) return;
  if (event.key === "Escape") return home?.focus();
  if (event.ctrlKey || event.metaKey) return void (event.key === "Enter" && form?.requestSubmit());
  const target = !inText && all("[data-key]").find(each => each.dataset.key === event.key);
  if (!target) return;
  event.preventDefault();
  target.matches("textarea, section") ? target.focus() : target.click();
};
for (const each of all("[data-key]")) {
  const name = each.ariaLabel ?? each.textContent;
  each.ariaKeyShortcuts = each.dataset.key;
  each.title = `Key: ${each.dataset.key}`;
  $("keys")?.append(make("li", {}, make("kbd", {}, each.dataset.key), " ", name));
}

const mode = () => form.elements.mode?.value ?? "mark";
/* For each mode in which the grader gives the mark, what it is given. follow.js adds its own. */
const readers = {mend: {reading: () => ({text: $("text").value})}};
const onScreen = () => JSON.stringify(readers[mode()]?.reading());
const PAUSE = 250;  // milliseconds after a key
let marked = {};  // the last reading that was tried, and its verdict
if (form) {
  showWork();
  offerComments();
  startDeciding();
}

function startDeciding() {
  const mended = mode() === "mend" ? $("text").value : "";
  const shown = () => $("verdict").ariaBusy === "true" ? "" : marked.verdict;
  const decision = () => ({
    mark: $("mark")?.value, comment: $("comment").value, for_all: !!$("all")?.checked,
    ...(readers[mode()] ? {...readers[mode()].reading(), shown: shown()} : {text: mended}),
  });
  form.onsubmit = event => {
    event.preventDefault();
    const asSeen = decision();
    clearTimeout(tryOut.timer);
    inTurn(async () => {
      const reply = await post(`${location.pathname}/save`, asSeen);
      if (reply.said) return leave(reply);
      await remark();
      throw new Error("Not saved yet, as you had not seen this mark. Save again if it is right.");
    });
  };
  $("withdraw")?.addEventListener("click", () =>
    inTurn(async () => leave(await post(`${location.pathname}/withdraw`, decision()))));
  let before = form.querySelector("[name=mode]:checked");
  for (const radio of all("[name=mode]")) radio.onchange = () => {
    if (readers[mode()]?.mayStart?.() === false) return void (before.checked = true);
    before = radio;
    showMode();
    if (mode() === "mend") $("text").focus();
  };
  $("text")?.addEventListener("input", () => newReading({wait: PAUSE}));
  // Whoever knows the question by heart need fold it away only once.
  if ($("question")) {
    $("question").open = sessionStorage.folded !== $("question").firstChild.textContent;
    $("question").ontoggle = ({target}) => { sessionStorage.folded = target.open ? "" : target.firstChild.textContent; };
  }
  showMode();
  home.focus({preventScroll: true});
  $("mark")?.select();
}

function showMode() {
  for (const each of all("[data-mode]")) each.hidden = !each.dataset.mode.includes(mode());
  if ($("mark")) $("mark").placeholder = mode() === "mark" ? "" : "grader's";
  if (readers[mode()]) tryOut();
}

/* A mark that was given for the old reading would overrule the grader's on the new. */
function newReading(options) {
  $("mark").value = "";
  isEdited = true;
  tryOut(options);
}

function tryOut({wait = 0, ifRefused} = {}) {
  showVerdict();
  clearTimeout(tryOut.timer);
  tryOut.timer = setTimeout(() => inTurn(() => remark(ifRefused)), wait);
}

/* A reply is dropped if the screen has changed since, as another try is then on its way. */
async function remark(ifRefused) {
  const reading = onScreen();
  if (!reading) return;
  try {
    const reply = await post(`${location.pathname}/try`, JSON.parse(reading));
    if (reading !== onScreen()) return;
    marked = {reading, verdict: reply.verdict};
    $("verdict").innerHTML = reply.verdict;
    readers[mode()].show?.(reply);
  } catch (error) {
    if (reading !== onScreen()) return;
    ifRefused?.();
    throw error;
  } finally {
    showVerdict();
  }
}

/* The panel has the mark for what is on the screen, or none. */
function showVerdict() {
  $("verdict").ariaBusy = marked.reading !== onScreen();
}

function offerComments() {
  const comments = all("#comments button");
  let at = -1;
  const use = chosen => {
    at = comments.indexOf(chosen);
    for (const each of comments) each.ariaCurrent = each === chosen;
    if ($("mark")) $("mark").value = chosen.dataset.mark;
    $("comment").value = chosen.value;
    chosen.scrollIntoView({block: "nearest"});
    home.focus();
  };
  for (const each of comments) each.onclick = () => use(each);
  home.onkeydown = event => {
    const to = {ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1}[event.key];
    if (to === undefined || !comments.length) return;
    event.preventDefault();
    use(comments.at(to % comments.length));
  };
}

function showWork() {
  const work = $("work"), place = `scrolled ${work.dataset.student}`;
  work.querySelector(".here")?.scrollIntoView();
  // The grader cannot say where in a scan an answer is. It is likely to be near the one before.
  if (!work.querySelector(".here") && sessionStorage[place]) work.scrollTop = sessionStorage[place];
  work.onscroll = () => { sessionStorage[place] = work.scrollTop; };
  for (const fold of all("[data-text]")) {
    fold.ontoggle = async () => { fold.lastChild.textContent ||= await (await fetch(fold.dataset.text)).text(); };
    if (fold.open) fold.ontoggle();
  }
  for (const turn of all(".turn")) {
    let turns = 0;
    turn.onclick = () => {
      turn.closest("article").style.setProperty("--turns", turns = (turns + 1) % 4);
      turn.closest("article").classList.toggle("turned", turns > 0);
    };
  }
  // Editable only so that the keyboard can select in it.
  for (const text of all("#work pre")) {
    Object.assign(text, {contentEditable: true, spellcheck: false, inputMode: "none", role: "textbox", ariaReadOnly: true});
    text.addEventListener("beforeinput", event => event.preventDefault());
  }
  let passage = "";
  document.onselectionchange = () => {
    if (work.contains(getSelection().anchorNode) && !getSelection().isCollapsed) passage = String(getSelection());
  };
  $("passage")?.addEventListener("click", () => {
    if (!passage) return void ($("fault").textContent = "First select the passage in the student's text.");
    $("text").value = passage;
    newReading();
  });
}
