// The controls, and what they show.

const last = frames.length - 1;
const stage = byId("members"), slider = byId("slider");
let step = 0, timer, gliding, curve, cards = new Map();

function cardSize() {
  const many = film.algorithm === "gsemo";
  stage.className = many ? "many" : paired ? "pair" : "";
  stage.style.setProperty("--card", film.n > 24 ? "26rem" : "17rem");
  const width = Math.floor(parseFloat(getComputedStyle(stage).gridTemplateColumns)) - 2;
  const tall = mapShown() ? Math.min(width, 520) : film.n > 12 ? 360 : 290;
  return { width, height: many ? Math.min(tall, 230) : paired && innerWidth < 700 ? Math.min(tall, 290) : tall };
}

function showMembers(frame, glideFor) {
  const size = cardSize(), known = cards;
  cards = new Map();
  const figures = populationAt(step).map(id => {
    const role = step === 0 ? "" : id === frame.y ? (film.algorithm ? "offspring" : "") : id === frame.x ? "its parent" : "";
    const key = [id, role, id === frame.y].join();
    cards.set(key, known.get(key) ?? card(id, role, size, id === frame.y && frame));
    if (id === frame.y && glideFor) animate(cards.get(key).glide, glideFor);
    return cards.get(key).figure;
  });
  if (paired && figures.length === 1) figures.push(html("div", { class: "member vacant" }, "no second member"));
  stage.replaceChildren(...figures);
}

function animate(glide, duration) {
  if (!glide || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const began = performance.now();
  (gliding = function tick() {
    const share = gliding === tick ? Math.min((performance.now() - began) / duration, 1) : 1;
    glide(share * share * (3 - 2 * share));
    if (share < 1) requestAnimationFrame(tick);
  })();
}

function show(wanted, glideFor = 0) {
  step = Math.max(0, Math.min(wanted, last));
  const frame = frames[step];
  showMembers(frame, glideFor);
  if (last === 0) return;
  const zoomed = firstFeasible >= 0 && step >= firstFeasible;
  if (curve?.zoomed !== zoomed) curve = drawCurve(zoomed);
  curve.point(frame);
  byId("story").replaceChildren(...story(step));
  // It never shrinks, so that the drawings below it stay put.
  byId("story").style.minHeight = byId("story").offsetHeight + "px";
  byId("position").textContent = `step ${grouped(step)} of ${grouped(last)}`;
  slider.value = step;
  byId("previous").disabled = byId("earlier").disabled = step === 0;
  byId("next").disabled = byId("later").disabled = step === last;
}

function pause() {
  clearTimeout(timer);
  timer = undefined;
  byId("play").textContent = "Play";
  byId("story").ariaLive = "polite";
  remember();
}

// Browsers limit how often the address may change.
let remembering;
function remember() {
  clearTimeout(remembering);
  remembering = setTimeout(() => history.replaceState(null, "", "#" + step), 400);
}

function play() {
  if (timer !== undefined) return pause();
  byId("play").textContent = "Pause";
  byId("story").ariaLive = "off";
  if (step === last) show(0);
  else tick();
  function tick() {
    const speed = Number(byId("speed").value);
    show(step + Math.ceil(speed / 25), speed <= 3 ? 600 / speed : 0);
  }
  (function wait() {
    if (step === last) return pause();
    timer = setTimeout(() => { tick(); wait(); }, Math.max(1000 / byId("speed").value, 40));
  })();
}

function go(wanted) {
  pause();
  show(wanted, wanted === step + 1 && wanted <= last ? 350 : 0);
}

function improvement(direction) {
  let at = step + direction;
  while (frames[at]?.tie) at += direction;
  return at;
}

function redraw() {
  cards = new Map();
  curve = undefined;
  byId("story").style.minHeight = "";
  show(step);
}

if (last > 0) {
  slider.max = last;
  slider.oninput = () => go(Number(slider.value));
  byId("play").onclick = play;
  byId("previous").onclick = () => go(step - 1);
  byId("next").onclick = () => go(step + 1);
  byId("earlier").onclick = () => go(improvement(-1));
  byId("later").onclick = () => go(improvement(1));
  byId("curve").onclick = event => go(curve.stepAt(event.clientX - byId("curve").getBoundingClientRect().left));
  addEventListener("keydown", event => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.target.matches?.("select")) return;
    const move = direction => go(event.shiftKey ? improvement(direction) : step + direction);
    const action = {
      ArrowLeft: () => move(-1), ArrowRight: () => move(1), Home: () => go(0), End: () => go(last),
      " ": event.target.matches?.("button, [type=checkbox]") ? undefined : play,
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  });
  addEventListener("hashchange", () => {
    go(parseInt(location.hash.slice(1)) || 0);
    scrollTo(0, 0);
  });
  listRecords();
}
for (const id of ["unused", "map"]) byId(id)?.addEventListener("change", redraw);

// The drawings are made for their width, which a scroll bar changes too.
let drawnWidth = stage.clientWidth;
new ResizeObserver(() => {
  if (stage.clientWidth === drawnWidth) return;
  drawnWidth = stage.clientWidth;
  requestAnimationFrame(redraw);
}).observe(stage);
show(parseInt(location.hash.slice(1)) || 0);
