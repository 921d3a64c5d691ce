// One member of the population, as a card.

const heaviest = Object.values(film.weights).reduce((most, weight) => Math.max(most, Number(weight)), 0);
const mapShown = () => Boolean(byId("map")?.checked);

function caption(id, role) {
  const m = members[id], facts = [counted(m.e, "edge")];
  if (m.far) facts.push(grouped(m.far) + " too far");
  if (m.vd) facts.push(`Vd = {${m.vd.map(nameOf).join(", ")}}`);
  if (film.algorithm) facts.push("fitness " + m.f + (m.p ? `, with ${counted(m.p, "penalty", "penalties")}` : ""));
  const state = m.ok ? "feasible" : "infeasible";
  return html("figcaption", {},
    html("div", {}, html("b", { class: state }, state), " ", html("b", {}, "cost " + m.c), " ", html("span", { class: "role" }, role)),
    html("div", { class: "soft" }, facts.join(" · ")));
}

// What stands in place of a drawing.
function meters(m) {
  const meter = (label, value, max) => [html("span", {}, label), html("meter", { value, max })];
  return html("div", { class: "meters" },
    ...meter(`${grouped(film.n - (m.far ?? 0))} of ${grouped(film.n)} vertices near enough`, film.n - (m.far ?? 0), film.n),
    ...meter(`${counted(m.e, "edge")}; a tree has ${grouped(film.n)}`, Math.min(m.e, film.n), Math.max(m.e, film.n)));
}

// A change is the frame whose offspring this member is, if it is to be marked.
function card(id, role, size, change) {
  const figure = html("figure", { class: "member " + role.replace(/ .*/, "") }, caption(id, role));
  if (!members[id].drawn) {
    figure.append(meters(members[id]));
    return { figure };
  }
  const { picture, glide } = drawing(id, size, change);
  figure.append(picture);
  return { figure, glide };
}

function drawing(id, { width, height }, change) {
  const shape = shapeOf(id), difference = change && differenceOf(change);
  const came = difference?.came ?? [], went = difference?.went ?? [];
  const arrange = shape => mapShown() ? onMap(width, height) : byDepth(shape, width, height);
  const layout = arrange(shape);
  const crowded = width / (film.n + 1) < 20;
  const picture = svg("svg", { width, height, role: "img", "aria-label": "The edges of this member", class: crowded ? "crowded" : "" });
  const movers = []; // each sets an element's place from those of the vertices
  const add = (element, move) => { picture.append(element); if (move) movers.push(at => move(element, at)); };

  if (layout.beyond) {
    add(svg("rect", { class: "beyond", x: 0, y: layout.beyond, width, height: height - layout.beyond }));
    add(svg("text", { class: "minor end", x: width - 6, y: height - 9 }, `more than ${counted(film.hops, "hop")}`));
  }
  for (const { y, text } of layout.labels) add(svg("text", { class: "minor", x: 10, y }, text));

  // An edge that is no part of the rows' tree bends, to the side where it has more room.
  const arc = (bit, at, side) => {
    const [p, q] = ends(bit).map(v => at[v]), half = { x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 };
    const length = Math.hypot(q.x - p.x, q.y - p.y) || 1;
    const bend = side && side * Math.min(length / 6 + 4, layout.gap * 0.35) / length;
    const middle = { x: half.x + bend * (q.y - p.y), y: half.y - bend * (q.x - p.x) };
    return { middle, path: `M${p.x} ${p.y}Q${2 * middle.x - half.x} ${2 * middle.y - half.y} ${q.x} ${q.y}` };
  };
  const room = (bit, side) => {
    const { x, y } = arc(bit, layout.points, side).middle;
    return Math.min(...layout.points.map(p => Math.hypot(p.x - x, p.y - y)));
  };
  const sides = [];
  const curve = (bit, at) =>
    arc(bit, at, sides[bit] ??= layout.isMap || shape.spanning.has(bit) ? 0 : room(bit, 1) >= room(bit, -1) ? 1 : -1);
  const stroke = (bit, attributes, ...children) =>
    add(svg("path", attributes, ...children), (element, at) => element.setAttribute("d", curve(bit, at).path));
  const midway = (bit, element) => add(element, (element, at) => translate(element, curve(bit, at).middle));

  if (byId("unused")?.checked) {
    for (const bit of Object.keys(film.weights).map(Number)) {
      if (isCheap(bit) && !shape.edges.has(bit)) stroke(bit, { class: "unused" });
    }
  }
  const tangle = shape.edges.size - shape.spanning.size > Math.max(film.n, 30);
  const shown = [...shape.edges].filter(bit => !tangle || shape.spanning.has(bit) || came.includes(bit));
  for (const bit of came) stroke(bit, { class: "glow" });
  for (const bit of went) stroke(bit, { class: "edge went" }, svg("title", {}, edgeText(bit)));
  for (const bit of shown) stroke(bit, edgeStyle(bit, shape.spanning.has(bit), crowded), svg("title", {}, edgeText(bit)));
  if (!film.twoValued && shown.length * (layout.isMap ? 45 : 32) < Math.min(width, layout.isMap ? 1.5 * height : width)) {
    for (const bit of shown.filter(bit => !came.includes(bit))) midway(bit, svg("text", { class: "minor halo" }, film.weights[bit]));
  }

  const touched = new Set([...came, ...went].flatMap(ends));
  for (let v = film.n; v >= 0; v--) {
    add(vertex(v, shape, layout, touched, members[id].vd?.includes(v)), (element, at) => translate(element, at[v]));
  }
  if (tangle) { // above the vertices, which on a map may lie in this corner
    add(svg("text", { class: "minor end halo", x: width - 6, y: 12 }, `${grouped(shape.edges.size - shown.length)} more edges are not drawn`));
  }
  if (came.length + went.length <= 16) {
    const badge = (kind, sign) => svg("g", { class: "badge " + kind }, svg("circle", { r: 6.5 }), svg("text", {}, sign));
    for (const bit of went) midway(bit, badge("went", "−"));
    for (const bit of came) midway(bit, badge("came", "+"));
  }

  // From 0 to 1, the vertices glide from their places in the parent to their own.
  let from;
  const glide = share => {
    if (share < 1) from ??= difference ? arrange(shapeOf(change.x)).points : layout.points;
    const at = share < 1
      ? layout.points.map((p, v) => ({ x: from[v].x + share * (p.x - from[v].x), y: from[v].y + share * (p.y - from[v].y) }))
      : layout.points;
    for (const move of movers) move(at);
  };
  glide(1);
  return { picture, glide };
}

const translate = (element, { x, y }) => element.setAttribute("transform", `translate(${x} ${y})`);

function edgeText(bit) {
  const weight = film.weights[bit];
  return `${ends(bit).map(nameOf).join("–")} (${film.twoValued ? (isCheap(bit) ? "cheap" : "heavy") : weight || "forbidden"})`;
}

function edgeStyle(bit, spanning, crowded) {
  const base = spanning ? "edge " : "edge surplus ";
  if (film.twoValued) return { class: base + (isCheap(bit) ? "cheap" : "heavy") };
  if (film.weights[bit] === "") return { class: base + "forbidden" };
  return { class: base, "stroke-width": 0.8 + (crowded ? 2 : 3.5) * (film.weights[bit] / heaviest || 0) };
}

function vertex(v, shape, layout, changed, repairs) {
  const touched = changed.has(v);
  const far = shape.far(v), inner = shape.children[v].length > 0, depth = shape.depth[v];
  const r = layout.isMap && !layout.inside && (inner || v === 0) ? layout.radius + (v === 0 ? 4 : 2) : layout.radius;
  const group = svg("g", { class: ["vertex", v === 0 && "root", far && "far", touched && v !== 0 && "touched"].filter(Boolean).join(" ") },
    svg("title", {}, `${nameOf(v)}: ${depth === undefined ? "cut off" : counted(depth, "hop")} from the root`));
  if (repairs) group.append(svg("circle", { class: "ring", r: r + 4 }));
  group.append(far ? svg("rect", { x: -0.92 * r, y: -0.92 * r, width: 1.84 * r, height: 1.84 * r }) : svg("circle", { r }));

  const letters = [...nameOf(v)], label = letters.length > 16 ? letters.slice(0, 15).join("") + "…" : nameOf(v);
  if (layout.inside) {
    const text = svg("text", { class: "inside" }, label);
    text.style.fontSize = Math.min(13, r * (longestName > 2 ? 0.95 : 1.15)) + "px";
    group.append(text);
  } else if (layout.named || v === 0 || touched && changed.size <= 8 || repairs || inner && shape.children[v].length > film.n / 30) {
    const slanted = layout.slanted && v !== 0 && shape.children[v].length * layout.slot < 6.5 * label.length;
    group.append(slanted
      ? svg("text", { class: "halo end", transform: `translate(0 ${r + 5}) rotate(-55)` }, label)
      : svg("text", { class: "halo", y: inner || v === 0 ? -r - 8 : r + 10 }, label));
  }
  return group;
}
