// From the months to an LSE, a day, and one of its intervals or segments. The address holds the place, as
// #drill/MONTH/LSE/DAY/ITEM, so the browser's Back works. Names are only ever set as text.
const drill = document.getElementById("drill");
const { lses, days: columns, clocks, segments } = JSON.parse(document.getElementById("drill-overview").textContent);
const days = columns.day.map((_, row) => Object.fromEntries(Object.keys(columns).map(name => [name, columns[name][row]])));

const href = (...place) => ["#drill", ...place].join("/");
const link = (text, ...place) => element("a", { href: href(...place) }, text);
const fixed = digits => {
  const format = new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return value => (Number.isFinite(value) ? format.format(value) : "\u2013");
};
const [asMwh, asUsd] = [fixed(4), fixed(2)];
const FIGURES = ["Energy, MWh", "Energy, $", "$/MWh"];
const figures = (mwh, usd) => [asMwh(mwh), asUsd(usd), asUsd(usd === null ? null : usd / mwh)];
// A missing price makes the sum unknown, and never counts as 0.
const sum = (rows, name) => (rows.some(row => row[name] === null) ? null : rows.reduce((so, row) => so + row[name], 0));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function table(labels, numbers, rows) {
  const cells = tag => (content, column) => element(tag, { className: column < labels.length ? "" : "number" }, content);
  const body = rows.map(row => {
    const target = row[0].href && row[0].hash;
    const className = !target ? "" : target === location.hash ? "opens chosen" : "opens";
    return element("tr", { className, onclick: () => target && (location.hash = target) }, ...row.map(cells("td")));
  });
  const head = element("thead", {}, element("tr", {}, ...[...labels, ...numbers].map(cells("th"))));
  return element("div", { className: "scrolls" }, element("table", {}, head, element("tbody", {}, ...body)));
}

function totals(heading, rows, keyOf, linkOf) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  const line = (label, group) => {
    const accrued = new Set(group.filter(row => row.accrued).map(row => row.day)).size;
    const basis = !accrued ? "AML" : group.every(row => row.accrued) ? "Accrued on NLAL" : `AML, with ${accrued} accrued`;
    return [label, basis, ...figures(sum(group, "mwh"), sum(group, "usd")), asUsd(sum(group, "fee"))];
  };
  const keys = [...groups.keys()].sort((one, other) => (one < other ? -1 : 1));
  const lines = keys.map(key => line(linkOf(key), groups.get(key)));
  return table([heading, "Basis"], [...FIGURES, "Fee, $"], keys.length > 1 ? [...lines, line("Total", rows)] : lines);
}

// A range for each series, so that all have their zero at one height.
function ranges(...series) {
  const sizes = series.map(values => Math.max(...values.map(Math.abs)) || 1);
  const shares = series.flatMap((values, at) => values.map(value => value / sizes[at]));
  return sizes.map(size => [Math.min, Math.max].map(end => 1.05 * size * end(0, ...shares)));
}

function plot(x, mwh, usd, placeOf) {
  const [mwhRange, usdRange] = ranges(mwh, usd);
  const chart = element("div", { className: "plot" });
  const data = [
    { type: "bar", name: "Energy, MWh", x, y: mwh, marker: { color: "#6fb1dc" } },
    { type: "scatter", name: "Energy, $", x, y: usd, yaxis: "y2", marker: { color: "#c4492d" }, line: { width: 2 } },
  ];
  const layout = {
    template,
    xaxis: { type: "category", nticks: 13 },
    yaxis: { title: { text: "MWh" }, range: mwhRange },
    yaxis2: { title: { text: "Dollars" }, overlaying: "y", side: "right", showgrid: false, range: usdRange, tickmode: "auto" },
  };
  // Plotly measures the chart, so it must be on the page first.
  queueMicrotask(async () => {
    await Plotly.newPlot(chart, data, layout, config);
    chart.on("plotly_click", ({ points }) => (location.hash = href(...placeOf(points[0].pointIndex))));
  });
  return chart;
}

// The page does not hold the workspace's path, since it may be mailed.
function workspaceAt({ protocol, host, pathname }) {
  const path = protocol === "file:" ? (host && `//${host}`) + decodeURIComponent(pathname) : "";
  return path.match(/^(?:\/(?=\w:))?(.+)\/(?:reports|\.reports\/\w+)\/index\.html$/)?.[1];
}
const workspace = workspaceAt(location);

// As shell.py has it.
function quoted(word) {
  const isWindows = navigator.platform.startsWith("Win");
  if (/^[\w+=:.\/-]+$/.test(word)) return word;
  if (!(isWindows ? /["`\u201c-\u201e]|\$[^\\\/]/ : /["`$\\!]/).test(word)) return `"${word}"`;
  return `'${isWindows ? word.replace(/['\u2018-\u201b]/g, "$&$&") : word.replaceAll("'", `'"'"'`)}'`;
}

function command(row, item) {
  const narrowed = !item ? [] : item in segments ? ["--segment", item] : ["--interval", item];
  const words = ["--workspace", workspace || "DIR", "--run-id", row.run, "--lse", lses.code[row.lse]];
  return ["ercot-das", "explain", ...words, "--day", row.day, ...narrowed].map(quoted).join(" ");
}

function dayView(row, place, item) {
  const detail = JSON.parse(document.getElementById(`day/${row.lse}/${row.day}`)?.textContent ?? "null");
  const chosen = item in segments ? "this segment" : item ? `interval ${item}` : "this day";
  const top = [
    totals("Day", [row], () => row.day, day => link(day, ...place)),
    element("p", {}, `To see how the run reached ${chosen}${workspace ? "" : ", with the workspace's folder in place of DIR"}:`),
    element("pre", {}, element("code", {}, command(row, item))),
  ];
  if (!detail) return [...top, element("p", { className: "empty" }, "The page has the intervals and segments of later days only.")];
  const times = clocks[detail.intervals.length];
  const intervals = detail.intervals.map(([mwh, usd], at) => [link(`${at + 1}`, ...place, at + 1), times[at], ...figures(mwh, usd)]);
  const bySegment = detail.segments.map(([key, mwh, usd, count]) => {
    const [point, ...others] = key ? segments[key] : [];
    const first = key ? Object.assign(link(point, ...place, key), { title: others.slice(4).join(", ") }) : `${count} smaller`;
    return [first, ...(key ? others.slice(0, 4) : ["", "", "", ""]), ...figures(mwh, usd)];
  });
  return [
    ...top,
    plot(times, ...[0, 1].map(column => detail.intervals.map(values => values[column])), at => [...place, at + 1]),
    element("div", { className: "beside" },
      table(["Interval", "From"], FIGURES, intervals),
      table(["Segment in", "Profile", "Loss code", "TDSP", "Method"], FIGURES, bySegment)),
  ];
}

function show() {
  const [start, month, lse, day, item] = location.hash.split("/");
  const inMonth = start === "#drill" ? days.filter(row => row.day.slice(0, 7) === month) : [];
  const ofLse = inMonth.filter(row => `${row.lse}` === lse);
  const row = ofLse.find(row => row.day === day);
  const trail = [link("All months")];
  let view;
  if (inMonth.length) trail.push(link(month, month));
  if (ofLse.length) trail.push(link(lses.name[lse], month, lse));
  if (row) {
    trail.push(link(day, month, lse, day));
    view = dayView(row, [month, lse, day], item);
  } else if (ofLse.length) {
    const series = ["day", "mwh", "usd"].map(name => ofLse.map(row => row[name]));
    view = [plot(...series, at => [month, lse, ofLse[at].day]), totals("Day", ofLse, row => row.day, day => link(day, month, lse, day))];
  } else if (inMonth.length) {
    view = [totals("LSE", inMonth, row => row.lse, lse => link(lses.name[lse], month, lse))];
  } else {
    view = [totals("Month", days, row => row.day.slice(0, 7), month => link(month, month))];
  }
  const scrolled = [...drill.querySelectorAll(".beside .scrolls")].map(box => box.scrollTop);
  drill.querySelectorAll(".plot").forEach(chart => Plotly.purge(chart));
  drill.querySelector("nav").replaceChildren(...trail.flatMap((step, at) => (at ? [" \u203a ", step] : [step])));
  drill.querySelector(".view").replaceChildren(...view);
  drill.querySelectorAll(".beside .scrolls").forEach((box, at) => (box.scrollTop = scrolled[at] ?? 0));
  if (start === "#drill") (drill.querySelector(item ? "pre" : "nav") ?? drill).scrollIntoView({ block: "nearest" });
}

addEventListener("hashchange", () => (!location.hash || location.hash.startsWith("#drill")) && show());
show();
