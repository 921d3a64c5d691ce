// The cost over the run.

const firstFeasible = frames.findIndex(frame => members[frame.lead].ok);
const wholeCosts = members.every(m => !m?.c.includes("."));
const costOf = id => Number(members[id].c);

// Once there is a tree, the scale is that of the trees: a random start costs far more.
function costRange(zoomed) {
  let low = Number(film.bound), high = low;
  for (const frame of zoomed ? frames.slice(firstFeasible) : frames) {
    high = Math.max(high, costOf(frame.lead));
    low = Math.min(low, costOf(frame.lead), frame.other && zoomed ? costOf(frame.other) : low);
  }
  const margin = (high - low) / 10 || 1;
  return [Math.max(low - margin, 0), high + 1.5 * margin];
}

function roundTicks(low, high, most, leastStep) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = Math.max(leastStep, power * [1, 2, 5, 10].find(k => (high - low) / (k * power) <= most));
  const ticks = [];
  for (let k = Math.ceil(low / step); k * step <= high && ticks.length <= most; k++) ticks.push(Number((k * step).toPrecision(12)));
  return ticks;
}

function shortNumber(number) {
  if (number < 1e5) return grouped(number);
  const [digits, exponent] = number.toExponential().split("e+");
  return (digits === "1" ? "" : digits + "·") + "10" + [...exponent].map(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("");
}

// It returns what moves the cursor, and what finds the step under the pointer.
function drawCurve(zoomed) {
  const plot = byId("curve"), { width, height } = plot.getBoundingClientRect();
  const [low, high] = costRange(zoomed), costTicks = roundTicks(low, high, 5, wholeCosts ? 1 : 0);
  const left = 12 + 6.2 * Math.max(2, ...costTicks.map(tick => grouped(tick).length)), right = width - 20, top = 22, bottom = height - 32;
  const end = Math.max(Number(film.evaluations), frames.at(-1).time, 2);
  // A linear axis shows how long a plateau is, unless it would squeeze the improvements to its left.
  const records = frames.filter(frame => frame.record);
  const linear = !film.algorithm || zoomed && records[records.length >> 1].time > end / 20;
  const x = time => left + (right - left) * (linear ? time / end : Math.log(time) / Math.log(end));
  const y = cost => bottom - (bottom - top) * (cost - low) / (high - low);
  const parts = [];

  for (const cost of costTicks) {
    parts.push(svg("path", { class: "rule", d: `M${left} ${y(cost)}H${right}` }), svg("text", { class: "minor end", x: left - 5, y: y(cost) }, grouped(cost)));
  }
  const decades = Math.floor(Math.log10(end)), every = Math.ceil(decades * 42 / (right - left)) || 1;
  const timeTicks = linear
    ? roundTicks(0, end, Math.max(2, (right - left) / 75), 1).map(time => [time, shortNumber(time)])
    : Array.from({ length: Math.floor(decades / every) + 1 }, (_, k) => [10 ** (k * every), shortNumber(Number("1e" + k * every))]);
  for (const [time, label] of timeTicks) {
    parts.push(svg("path", { class: "rule", d: `M${x(time)} ${top}V${bottom + 3}` }), svg("text", { class: "minor", x: x(time), y: bottom + 11 }, label));
  }
  const ties = new Set(frames.filter(frame => frame.tie).map(frame => Math.round(x(frame.time))));
  parts.push(svg("path", { class: "rug", d: [...ties].map(at => `M${at} ${bottom}v-6`).join("") }));
  parts.push(svg("text", { class: "minor", x: (left + right) / 2, y: height - 7 },
    film.algorithm ? "evaluations" + (ties.size ? " (a tick marks a neutral change)" : "") : "moves"));

  // A line holds its cost until the next change, and breaks off where it has none to show.
  const line = (kind, pick) => {
    let path = "", last;
    for (const frame of frames) {
      const id = pick(frame), cost = id && costOf(id) >= low && costOf(id) <= high ? costOf(id) : undefined;
      if (cost === last) continue;
      const at = x(frame.time).toFixed(1);
      if (last !== undefined) path += `H${at}`;
      if (cost !== undefined) path += last === undefined ? `M${at} ${y(cost)}` : `V${y(cost).toFixed(1)}`;
      last = cost;
    }
    return svg("path", { class: "line " + kind, d: last === undefined ? path : path + `H${right}` });
  };
  const infeasible = frame => members[frame.lead].ok ? frame.other : frame.lead;
  parts.push(svg("path", { class: "line bound", d: `M${left} ${y(Number(film.bound))}H${right}` }));
  parts.push(line("other", infeasible), line("", frame => members[frame.lead].ok ? frame.lead : undefined));

  let at = 2;
  for (const [kind, label] of [
    ["", "cost of the tree"], ["other", frames.some(infeasible) && "infeasible"], ["bound", (film.optimal ? "optimum " : "lower bound ") + film.bound],
  ]) {
    if (!label) continue;
    parts.push(svg("path", { class: "line " + kind, d: `M${at} 8h16` }), svg("text", { class: "minor start", x: at + 20, y: 8 }, label));
    at += 30 + 5.6 * label.length;
  }

  const cursor = svg("path", { class: "cursor" }), dot = svg("circle", { class: "dot", r: 4.5 });
  plot.replaceChildren(...parts, cursor, dot);
  return {
    zoomed,
    point(frame) {
      cursor.setAttribute("d", `M${x(frame.time)} ${top}V${bottom}`);
      translate(dot, { x: x(frame.time), y: y(costOf(frame.lead)) });
    },
    stepAt: offset => Math.max(0, frames.findLastIndex(frame => x(frame.time) <= offset + 2)),
  };
}
