// Where each vertex of a member stands: by depth, or on a map.

const longestName = Math.max(0, ...Object.values(film.names).map(name => [...name].length));
const namesFitInside = longestName <= 3;
const anyTooFar = members.some(m => m?.far);

// A breadth-first search from the root. A vertex that is cut off has no depth.
function shapeOf(id) {
  const edges = edgesOf(id), neighbours = Array.from({ length: film.n + 1 }, () => []);
  for (const bit of edges) {
    const [u, v] = ends(bit);
    neighbours[u].push([v, bit]);
    neighbours[v].push([u, bit]);
  }
  const depth = [0], children = neighbours.map(() => []), spanning = new Set(), queue = [0];
  for (const u of queue) {
    for (const [v, bit] of neighbours[u].sort((a, b) => a[0] - b[0])) {
      if (depth[v] !== undefined) continue;
      depth[v] = depth[u] + 1;
      children[u].push(v);
      spanning.add(bit);
      queue.push(v);
    }
  }
  const cutOff = [...neighbours.keys()].filter(v => depth[v] === undefined);
  return { edges, depth, children, spanning, cutOff, deepest: depth[queue.at(-1)], far: v => !(depth[v] <= film.hops) };
}

// Leaves stand side by side, and each parent above the middle of its children. Where
// a row is too full, its vertices take turns in several lanes.
function byDepth(shape, width, height) {
  const x = [];
  let slots = 0;
  (function place(v) {
    const below = shape.children[v];
    below.forEach(place);
    x[v] = below.length ? (x[below[0]] + x[below.at(-1)]) / 2 : slots++ + 0.5;
  })(0);
  const left = 22, room = width - left - 10;
  x.forEach((slot, v) => { x[v] = left + slot / slots * room; });
  x[0] = left + room / 2;
  shape.cutOff.forEach((v, i) => { x[v] = left + (i + 0.5) / shape.cutOff.length * room; });

  // Room for vertices that are too far is set aside throughout, so that rows stay put.
  const near = Math.max(1, Math.min(film.hops, Math.max(shape.deepest, 2)));
  const far = Math.max(shape.deepest - near, 0) + (shape.cutOff.length ? 1 : 0);
  const rowCount = near + Math.max(far, anyTooFar ? 1 : 0);
  const slot = room / Math.max(slots, shape.cutOff.length);
  const slanted = !namesFitInside && slot < 6.5 * Math.min(longestName, 16) + 6;
  const top = 22, gap = (height - top - (slanted ? 62 : 30)) / rowCount;

  const rows = Array.from({ length: rowCount + 1 }, () => []);
  x.forEach((_, v) => rows[shape.depth[v] ?? rowCount].push(v));
  const lanesAtMost = Math.max(1, Math.min(4, Math.floor(gap / 20)));
  const radius = namesFitInside
    ? Math.max(2, Math.min(film.n > 12 ? 11 : 14, slot * lanesAtMost / 2 - 0.5, Math.max(8.5, slot / 2 - 1), gap / 2.6))
    : Math.max(2, Math.min(6, slot / 2 - 1));
  const lanes = namesFitInside ? Math.min(lanesAtMost, Math.ceil((2 * radius + 1) / slot)) : 1;

  const points = [];
  rows.forEach((row, r) => {
    const taken = Array(lanes).fill(-Infinity), lane = [];
    for (const v of row.sort((u, v) => x[u] - x[v])) {
      lane[v] = taken.findIndex(last => x[v] - last >= 2 * radius + 0.5);
      if (lane[v] < 0) lane[v] = taken.indexOf(Math.min(...taken));
      taken[lane[v]] = x[v];
    }
    const middle = (taken.filter(Number.isFinite).length - 1) / 2;
    for (const v of row) points[v] = { x: x[v], y: top + r * gap + (lane[v] - middle) * radius * 1.8, row: r };
  });
  const labels = rows.map((row, r) => ({ y: top + r * gap, text: r === rowCount && shape.cutOff.length ? "∞" : r, shown: row.length > 0 }));
  return {
    points, radius, slanted, slot, gap, labels: labels.filter(label => label.shown),
    inside: namesFitInside && radius >= 6.5, named: !namesFitInside && slot >= 10,
    beyond: rowCount > near && near === film.hops ? top + (near + 0.5) * gap : undefined,
  };
}

// On the Earth a degree of longitude is drawn as long as it is in the middle of the map.
function projected() {
  if (!film.onEarth) return film.places;
  const spread = values => Math.max(...values) - Math.min(...values);
  const latitudes = film.places.map(p => p[0]), given = film.places.map(p => p[1]);
  const eastward = given.map(longitude => (longitude + 360) % 360);
  const longitudes = spread(eastward) < spread(given) ? eastward : given;
  const shrink = Math.cos((Math.min(...latitudes) + spread(latitudes) / 2) * Math.PI / 180);
  return latitudes.map((latitude, v) => [longitudes[v] * shrink, latitude]);
}

function onMap(width, height) {
  const places = projected(), margin = namesFitInside ? 16 : 30;
  const [xs, ys] = [0, 1].map(axis => {
    const values = places.map(p => p[axis]), low = Math.min(...values), high = Math.max(...values);
    return { middle: (low + high) / 2, span: high - low };
  });
  const fit = Math.min((width - 2 * margin) / xs.span, (height - 2 * margin) / ys.span);
  const scale = Number.isFinite(fit) ? fit : 0;
  const points = places.map(([x, y]) => ({ x: width / 2 + (x - xs.middle) * scale, y: height / 2 - (y - ys.middle) * scale }));
  const elbowRoom = Math.min(width, height) / Math.sqrt(film.n + 1);
  const inside = namesFitInside && elbowRoom > 55;
  return { points, radius: inside ? 9 : Math.max(2, Math.min(4.5, elbowRoom / 8)), labels: [], inside, named: !inside && elbowRoom > 70, isMap: true };
}
