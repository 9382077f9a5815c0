// From the months to an LSE, a day, and one of its intervals or segments. The address holds the place, as
// #drill/MONTH/LSE/DAY/ITEM, so that a link can be kept and the browser's Back works. Names are only ever set as text.
const drill = document.getElementById("drill");
const { lses, days: columns, clocks, segments } = JSON.parse(document.getElementById("drill-overview").textContent);
const days = columns.day.map((_, row) => Object.fromEntries(Object.keys(columns).map(name => [name, columns[name][row]])));

// Older pages gave an LSE by its place in their list, so a code that is a number is marked as a code.
const inLink = lse => lses.code[lse].replace(/^(?=\d+$|~)/, "~");
const href = (...place) => ["#drill", ...place.map(encodeURIComponent)].join("/");
const link = (text, ...place) => element("a", { href: href(...place) }, text);
const fixed = digits => {
  const format = new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" });
  return value => (Number.isFinite(value) ? format.format(value) : "\u2013");
};
const [asMwh, asUsd] = [fixed(4), fixed(2)];
const FIGURES = ["Energy, MWh", "Energy, $", "$/MWh"];
const figures = (mwh, usd) => [asMwh(mwh), asUsd(usd), asUsd(usd === null ? null : usd / mwh)];

// A missing price makes the sum unknown, and never counts as 0. The marts have nine decimals, and floats add more.
function sum(rows, ...names) {
  const values = rows.flatMap(row => names.map(name => row[name]));
  return values.includes(null) ? null : Number(values.reduce((so, value) => so + value, 0).toFixed(9));
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A row whose first cell has a link opens that place.
function table(labels, numbers, rows) {
  const headings = [...labels, ...numbers];
  const cell = tag => (content, column) => {
    const made = element(tag, { className: column < labels.length ? "words" : "number" }, ...[content].flat());
    made.dataset.heading = headings[column];
    return made;
  };
  const body = rows.map(cells => {
    const row = element("tr", {}, ...cells.map(cell("td")));
    const opener = row.querySelector("a");
    return Object.assign(row, opener && { className: "opens", onclick: event => event.target === opener || opener.click() });
  });
  const head = element("thead", {}, element("tr", {}, ...headings.map(cell("th"))));
  return element("div", { className: "scrolls" }, element("table", {}, head, element("tbody", {}, ...body)));
}

function totals(heading, rows, keyOf, linkOf) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  const line = (label, group) => {
    const accrued = new Set(group.filter(row => row.accrued).map(row => row.day)).size;
    const basis = !accrued ? "AML" : group.every(row => row.accrued) ? "Accrued on NLAL" : `AML, with ${accrued} accrued`;
    return [label, basis, ...figures(sum(group, "mwh"), sum(group, "usd")), asUsd(sum(group, "fee")), asUsd(sum(group, "usd", "fee"))];
  };
  const keys = [...groups.keys()].sort((one, other) => (one < other ? -1 : 1));
  const lines = keys.map(key => line(linkOf(key), groups.get(key)));
  return table([heading, "Basis"], [...FIGURES, "Fee, $", "Total, $"], keys.length > 1 ? [...lines, line("Total", rows)] : lines);
}

// A range for each series, so that all have their zero at one height.
function ranges(...series) {
  const sizes = series.map(values => Math.max(...values.map(Math.abs)) || 1);
  const shares = series.flatMap((values, at) => values.map(value => value / sizes[at]));
  return sizes.map(size => [Math.min, Math.max].map(end => 1.05 * size * end(0, ...shares)));
}

function plot(x, mwh, usd, placeOf, chosen) {
  const [mwhRange, usdRange] = ranges(mwh, usd);
  const chart = element("div", { className: "plot" });
  const data = [
    { type: "bar", name: "Energy, MWh", x, y: mwh, marker: { color: x.map((_, at) => (at === chosen ? "#1d2733" : "#6fb1dc")) } },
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

// A day's intervals, and its segments. Each has its `name` in a link, and the options that explain it.
function itemsOf(row) {
  const detail = JSON.parse(document.getElementById(`day/${row.lse}/${row.day}`)?.textContent ?? '{"intervals": [], "segments": []}');
  const times = clocks[detail.intervals.length];
  return [
    detail.intervals.map(([mwh, usd], at) => ({
      name: `${at + 1}`, time: times[at], mwh, usd, title: `Interval ${at + 1}, from ${times[at]}`, called: `interval ${at + 1}`, option: "--interval",
    })),
    detail.segments.map(([name, mwh, usd, count]) => ({
      name, mwh, usd, title: name ? segments[name][0] : `${count} smaller`, called: "this segment", option: "--segment",
    })),
  ];
}

// It stays in view while the tables beneath it are scrolled.
function chosenFigure(row, item) {
  const words = ["--run-id", row.run, "--lse", lses.code[row.lse], "--day", row.day, ...(item ? [item.option, item.name] : [])];
  const cost = item?.usd === null ? "with no price" : `${asUsd(item?.usd)} dollars`;
  const said = item ? [element("strong", {}, `${lses.code[row.lse]}, ${row.day}. ${item.title}: ${asMwh(item.mwh)} MWh, ${cost}.`)] : [];
  const folder = workspace ? "" : ", with the workspace's folder in place of DIR";
  return element("div", { className: "figure" }, ...said,
    element("p", {}, `To see how the run reached ${item?.called ?? "this day"}${folder}:`),
    element("pre", {}, element("code", {}, explaining(words))));
}

function dayView(row, place, item, [intervals, ofSegments]) {
  const day = totals("Day", [row], () => row.day, day => day);
  if (!intervals.length) {
    return [day, chosenFigure(row), element("p", { className: "empty" }, "The page has the intervals and segments of later days only.")];
  }
  const series = ["time", "mwh", "usd"].map(name => intervals.map(interval => interval[name]));
  const named = ({ name, title }) => (name ? [link(title, ...place, name), element("small", {}, segments[name][1])] : title);
  return [
    day,
    plot(...series, at => [...place, at + 1], intervals.findIndex(interval => interval.name === item?.name)),
    chosenFigure(row, item),
    element("div", { className: "beside" },
      table(["Interval", "From"], FIGURES, intervals.map(one => [link(one.name, ...place, one.name), one.time, ...figures(one.mwh, one.usd)])),
      table(["Segment"], FIGURES, ofSegments.map(one => [named(one), ...figures(one.mwh, one.usd)]))),
  ];
}

function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

// As much of the address as this page has: the trail that leads there, and what it shows.
function find([month, code, day, name]) {
  const inMonth = days.filter(row => row.day.slice(0, 7) === month);
  const ofLse = inMonth.filter(row => inLink(row.lse) === code);
  const row = ofLse.find(row => row.day === day);
  if (!inMonth.length) return { trail: [], view: [totals("Month", days, row => row.day.slice(0, 7), month => link(month, month))] };
  if (!ofLse.length) return { trail: [month], view: [totals("LSE", inMonth, row => row.lse, lse => link(lses.name[lse], month, inLink(lse)))] };
  const trail = [month, lses.name[ofLse[0].lse]];
  if (!row) {
    const series = ["day", "mwh", "usd"].map(name => ofLse.map(row => row[name]));
    const byDay = totals("Day", ofLse, row => row.day, day => link(day, month, code, day));
    return { trail, view: [plot(...series, at => [month, code, ofLse[at].day]), byDay] };
  }
  const items = itemsOf(row);
  const item = name && items.flat().find(item => item.name === name);
  return { trail: [...trail, day], item, view: dayView(row, [month, code, day], item || undefined, items) };
}

function staleNotice(depth, part) {
  const isOld = depth === 1 && /^\d+$/.test(part);
  const cause = isOld ? "It gives its LSE by a place in an older page's list, which may now be another's"
    : `This page lacks its ${["month", "LSE, in that month", "day, for that LSE", "interval or segment, on that day"][depth]}: ${part.replace(/^~/, "")}`;
  return element("p", { className: "stale", role: "alert" }, `This link is out of date. ${cause}. Choose again below.`);
}

let before = "";

function show(isAsked) {
  const asked = isAsked ? location.hash.split("/").slice(1, 5).filter(Boolean).map(decoded) : [];
  const { trail, item, view } = find(asked);
  const place = asked.slice(0, trail.length + Boolean(item));
  const stale = place.length < asked.length ? [staleNotice(place.length, asked[place.length])] : [];
  const steps = ["All months", ...trail].map((text, depth) => link(text, ...place.slice(0, depth)));
  const boxes = () => [...drill.querySelectorAll(".beside .scrolls")];
  const scrolled = item ? boxes().map(box => box.scrollTop) : [];
  drill.querySelectorAll(".plot").forEach(chart => Plotly.purge(chart));
  drill.querySelector("nav").replaceChildren(...steps.flatMap((step, at) => (at ? [" \u203a ", step] : [step])));
  drill.querySelector(".view").replaceChildren(...stale, ...view);
  fitTables(drill);
  boxes().forEach((box, at) => (box.scrollTop = scrolled[at] ?? 0));
  // The totals of every LSE and day would be taken for those of the place.
  document.getElementById("headlines").hidden = place.length > 0;
  document.title = [...trail.slice(1), pageTitle].join(", ");

  const links = [...drill.querySelectorAll(".view a")];
  const current = (item && links.find(one => one.getAttribute("href") === href(...place))) || steps.at(-1);
  current.ariaCurrent = "location";
  current.closest("tr")?.classList.add("chosen");
  // On the way back up, the keyboard goes on from the row that it left by.
  const leftBy = !item && !stale.length && links.find(one => `${before}/`.startsWith(`${one.getAttribute("href")}/`));
  before = href(...place);
  document.documentElement.style.scrollPaddingTop = item ? `${drill.querySelector(".figure").offsetHeight + 40}px` : "";
  if (!isAsked) return;
  const focused = leftBy || current;
  focused.focus({ preventScroll: true });
  if (focused === steps.at(-1)) bringIntoView(drill.querySelector("nav"));
  else focused.closest("tr").scrollIntoView({ block: "nearest" });
}

// What follows it must be in view too.
function bringIntoView(nav) {
  const { top } = nav.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) nav.scrollIntoView();
}

const pageTitle = document.title;
const isPlace = () => location.hash.split("/")[0] === "#drill";
// On a reload, the browser would scroll away from the chosen figure again.
history.scrollRestoration = "manual";
addEventListener("hashchange", () => (isPlace() || !location.hash) && show(isPlace()));
show(isPlace());
