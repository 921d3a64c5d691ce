// The run as film.go wrote it, and what follows from it.

const byId = id => document.getElementById(id);
const film = JSON.parse(byId("film").textContent);
const frames = film.frames;
const members = [null, ...film.members];

const nameOf = v => film.names[v];
const grouped = number => String(number).replace(/^\d+/, digits => digits.replace(/\B(?=(\d{3})+$)/g, ","));
const counted = (number, one, many = one + "s") => grouped(number) + " " + (String(number) === "1" ? one : many);

// Only ever as text, so that no name can become markup.
function fill(element, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}
const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS(byId("curve").namespaceURI, tag), attributes, children);

// The ends of the edge that a bit stands for: r-1, r-2, 1-2, r-3, and so on.
function ends(bit) {
  const v = Math.floor((1 + Math.sqrt(1 + 8 * bit)) / 2);
  return [bit - v * (v - 1) / 2, v];
}
const isCheap = bit => film.twoValued && film.weights[bit] === "1";

function edgesOf(id) {
  const edges = new Set();
  for (; id; id = members[id].base) {
    for (const bit of members[id].flips ?? []) edges.delete(bit) || edges.add(bit);
  }
  return edges;
}

// What tells a frame's offspring from its parent, or null unless both are drawn.
function differenceOf(frame) {
  if (!frame.x || !members[frame.x].drawn || !members[frame.y].drawn) return null;
  const before = edgesOf(frame.x), after = edgesOf(frame.y);
  const only = (these, those) => [...these].filter(bit => !those.has(bit)).sort((a, b) => a - b);
  return { came: only(after, before), went: only(before, after) };
}

function advance(population, frame) {
  for (const id of frame.out ?? []) population.delete(id);
  for (const id of [frame.y, ...frame.in ?? []]) population.add(id);
}

// The member that can become the result comes first.
function inOrder(population) {
  const first = id => parseFloat(members[id].f.slice(1));
  const remoteness = id => film.algorithm === "gsemo2" ? first(id) : Math.abs(first(id) - film.n);
  return [...population].sort((a, b) => remoteness(a) - remoteness(b) || first(a) - first(b));
}

function populationAt(step) {
  const population = new Set();
  for (let i = 0; i <= step; i++) advance(population, frames[i]);
  return inOrder(population);
}

// Each frame learns its time, its leading member and the second of a pair.
const paired = film.algorithm === "gsemo1" || film.algorithm === "gsemo2";
{
  const population = new Set();
  let lead = 0, least = Infinity;
  for (const frame of frames) {
    advance(population, frame);
    if (!population.has(lead) || frame.in || !members[lead].ok || members[frame.y].ok) {
      lead = [...population].find(id => members[id].ok) ?? inOrder(population)[0];
    }
    frame.time = film.algorithm ? Number(frame.t) : frame.i;
    frame.lead = lead;
    frame.other = paired ? [...population].find(id => id !== lead) : undefined;
    frame.record = members[lead].ok && Number(members[lead].c) < least;
    if (frame.record) least = Number(members[lead].c);
  }
}
