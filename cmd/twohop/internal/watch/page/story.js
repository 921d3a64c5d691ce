// What happened in a change, in words.

const operations = {
  1: ([a]) => `the grandchild ${a} gives up its heavy edge for a cheap one to the root`,
  2: ([a, b]) => `the grandchild ${b} gives up its heavy edge for a cheap one to the child ${a}`,
  3: ([a, b]) => `the child ${a}, a leaf with a heavy edge, moves under the child ${b}`,
  4: ([a, b]) => `the grandchild ${a} moves to the root at no cost, and takes the heavy leaf ${b}`,
  5: ([a, b, c]) => `the grandchild ${a} pays to move to the root, and takes the heavy leaves ${b} and ${c}`,
  6: ([a, b, c]) => `the grandchild ${a} takes the heavy leaves ${b} and ${c} where it is, which puts them too far`,
  7: ([a]) => `${a}, the vertex of Vd, moves to the root`,
};

function listed(label, words) {
  const most = 6, rest = words.length - most;
  return words.length ? `${label}: ${words.slice(0, most).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}. ` : "";
}

function whyKept(frame, skipped) {
  const x = members[frame.x], y = members[frame.y];
  if (!film.algorithm) return `The cost falls from ${x.c} to ${y.c}.`;
  if (!film.algorithm.startsWith("gsemo")) {
    return frame.tie
      ? `The fitness stays ${y.f}, and a tie is accepted: a step along a plateau.`
      : `The fitness falls from ${x.f} to ${y.f}${x.p > (y.p ?? 0) ? `, as the penalties fall from ${grouped(x.p)} to ${grouped(y.p ?? 0)}` : ""}.` + (y.ok && !x.ok ? " This is the first feasible tree." : "");
  }
  const origin = `The parent ${x.f} has the offspring ${y.f}`;
  if (frame.tie) return `${origin}, which replaces the member that it ties with.`;
  if (skipped) return `${origin}, which no member dominates.`;
  const gone = (frame.out ?? []).map(id => members[id].f);
  if (gone.length > 2) return `${origin}, which dominates ${gone.length} members and replaces them.`;
  if (gone.length) return `${origin}, which dominates ${gone.join(" and ")} and takes ${gone.length > 1 ? "their" : "its"} place.`;
  return `${origin}. No member dominates it, so it joins them${y.ok ? "" : ", though it is infeasible"}.`;
}

function story(step) {
  const frame = frames[step], y = members[frame.y];
  const when = film.algorithm ? "Evaluation " + grouped(frame.t) : "Move " + grouped(frame.i);
  if (step === 0) {
    return [
      html("p", {}, html("b", {}, when + ": the start")),
      html("p", {}, y.ok
        ? `It is a feasible tree of cost ${y.c}.`
        : `It is not feasible: it has ${counted(y.e, "edge")}, where a tree has ${grouped(film.n)}, and ${counted(y.far ?? 0, "vertex is", "vertices are")} too far.`),
      html("p", { class: "soft" }, "Press Play, or step with the arrow keys."),
    ];
  }
  const before = frames[step - 1], skipped = frame.i - before.i - 1;
  let wait = "";
  if (skipped) wait = `, after ${counted(skipped, "change")} left out`;
  else if (film.algorithm) wait = `, after a wait of ${grouped(BigInt(frame.t) - BigInt(before.t))}`;
  const lines = [html("p", {}, html("b", {}, `${when}: ${frame.tie ? "a neutral change" : "an improvement"}`), html("span", { class: "soft" }, wait))];
  if (frame.op) lines.push(html("p", {}, html("b", {}, `Operation ${frame.op}`), `: ${operations[frame.op](frame.on.map(nameOf))}.`));

  const difference = differenceOf(frame);
  if (difference) {
    const atRoot = bits => film.algorithm === "vertex" ? bits.map(ends).filter(([u]) => u === 0).map(([, v]) => nameOf(v)) : [];
    lines.push(html("p", {},
      listed("Chosen", atRoot(difference.came)) + listed("Dropped", atRoot(difference.went)) +
      listed("Came", difference.came.map(edgeText)) + listed("Went", difference.went.map(edgeText))));
  }
  lines.push(html("p", {}, whyKept(frame, skipped)));
  return lines;
}

function listRecords() {
  const most = 500, rows = [];
  frames.forEach((frame, step) => frame.record && rows.push([frame, step]));
  byId("records").tBodies[0].append(...rows.slice(-most).map(([frame, step]) => html("tr", {},
    html("td", {}, html("a", { href: "#" + step }, grouped(frame.t ?? frame.i))),
    html("td", {}, members[frame.lead].c),
    html("td", { class: "text" }, step === 0 ? "the start" : frame.op ? "Operation " + frame.op : ""))));
  if (rows.length === 0 || rows.length > most) {
    byId("records").createCaption().append(rows.length ? `The last ${most} of ${grouped(rows.length)}` : "The run found no feasible tree.");
  }
}
