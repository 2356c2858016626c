const members = dataOf("data");
const rules = dataOf("rules");
const STATUSES = ["pass", "waived", "skipped", "unverified", "fail"];
const [ID, KIND, STOREY, STATUS, RATIO, RULE, WHERE, CASE] = [0, 1, 2, 3, 4, 5, 6, 7];
const FILTERS = { status: STATUS, kind: KIND, storey: STOREY, rule: RULE };
const MARKS = { fail: "✕", unverified: "?", waived: "W" };
const NUMBERS = ["Demand", "Capacity", "Ratio", "Result"];
const PAGE = 300;
const collator = new Intl.Collator(undefined, { numeric: true });
let order = { column: RATIO, sign: -1 };
let shown = PAGE;

members.forEach((member, number) => { member.number = number; });

const link = (member) => "#member=" + encodeURIComponent(member.cells[ID]);
const size = (member) => member.ratio ?? (member.cells[STATUS] === "pass" ? -1 : Number.MAX_VALUE);
const rulesOf = (member) => [member.cells[RULE], ...Object.keys(rules).filter((rule) => rules[rule][member.number] >= 10000)];

const drawnAs = ({ cells, strict }) => (strict ? "unverified" : cells[STATUS]);
const titleOf = ({ cells, strict }) =>
  `${cells[ID]}: ${cells[STATUS]}, ${cells[RULE]} ${cells[RATIO]}${strict ? ", but a skipped check fails the run" : ""}`;

function underRule(rule, number) {
  const packed = rules[rule][number];
  return packed < 0 ? null : { status: STATUSES[Math.floor(packed / 10000)], ratio: packed % 10000 === 9999 ? null : (packed % 10000) / 100 };
}

function tableParts(headers, rows) {
  const style = (i, cell) => (NUMBERS.includes(headers[i]) ? "n" : headers[i] === "Status" ? cell : "");
  const row = (cells) => make("tr", {}, ...cells.map((cell, i) => make("td", { className: style(i, cell) }, cell)));
  const body = make("tbody", {});
  rows.forEach((cells) => body.append(row(cells)));
  return [make("thead", {}, make("tr", {}, ...headers.map((text, i) => make("th", { className: style(i, "") }, text)))), body];
}

const table = (headers, rows, className = "") =>
  make("div", { className: "scroll" }, make("table", { className }, ...tableParts(headers, rows)));

function drawHeatMap() {
  const storeys = new Map();
  for (const member of members) {
    const { cells } = member;
    const status = drawnAs(member);
    const cell = make("a", { href: link(member), title: titleOf(member), className: status, tabIndex: -1 }, MARKS[status] ?? "");
    if (status === "pass") cell.style.background = `hsl(211 60% ${94 - 60 * (member.ratio ?? 0) ** 2}%)`;
    if (!storeys.has(cells[STOREY])) storeys.set(cells[STOREY], make("div", {}));
    storeys.get(cells[STOREY]).append(cell);
  }
  byId("heat").className = members.length > 1000 ? "dense" : "";
  for (const name of [...storeys.keys()].sort(collator.compare).reverse()) {
    byId("heat").append(make("span", {}, name || "(none)"), storeys.get(name));
  }
}

function drawMembers() {
  const wanted = byId("search").value.toLowerCase();
  const chosen = Object.entries(FILTERS).map(([name, column]) => [byId(name).value, column]).filter(([value]) => value);
  const has = (member, value, column) => (column === RULE ? rulesOf(member).includes(value) : member.cells[column] === value);
  const found = members.filter(
    (m) => chosen.every(([value, column]) => has(m, value, column)) && m.cells.join(" ").toLowerCase().includes(wanted));
  const { column, sign } = order;
  found.sort((a, b) => sign * (column === RATIO ? size(a) - size(b) : collator.compare(a.cells[column], b.cells[column])));
  const rows = found.slice(0, shown).map((m) => [make("a", { href: link(m) }, m.cells[ID]), ...m.cells.slice(1)]);
  const [head, body] = tableParts(["Member", "Kind", "Storey", "Status", "Ratio", "Governing rule", "Where", "Case"], rows);
  head.querySelectorAll("th").forEach((th, i) => {
    const onclick = () => {
      order = { column: i, sign: i === column ? -sign : i === RATIO ? -1 : 1 };
      drawMembers();
      byId("members").querySelectorAll("button")[i].focus();
    };
    th.replaceChildren(make("button", { onclick }, th.textContent));
    if (i === column) th.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  });
  byId("members").replaceChildren(head, body);
  byId("count").textContent = `Showing ${rows.length} of ${found.length} members.`;
  byId("more").hidden = rows.length === found.length;
}

// Of a member that has no page of its own.
function briefPage({ cells, number, like }) {
  const found = Object.keys(rules).map((rule) => [rule, underRule(rule, number)]).filter(([, check]) => check);
  const alike = like === undefined ? [] : ["It is built like ", make("a", { href: link(members[like]) }, members[like].cells[ID]), ". "];
  byId("brief").replaceChildren(
    make("div", { className: "banner" }, make("h2", {}, cells[ID], ": ", make("span", { className: cells[STATUS] }, cells[STATUS])),
      make("span", {}, [cells[KIND], cells[STOREY]].filter(Boolean).join(", ")), make("b", {}, cells.slice(RATIO).join(" "))),
    make("p", {}, ...alike, "'rccheck explain' gives its own page."),
    table(["Rule", "Ratio", "Status"], found.map(([rule, { status, ratio }]) => [rule, ratio?.toFixed(2) ?? "-", status]), "narrow"));
  return byId("brief");
}

function drawMember() {
  const id = new URLSearchParams(location.hash.slice(1)).get("member");
  const member = members.find((each) => each.cells[ID] === id);
  const sheet = location.hash.startsWith("#sheet-") ? byId(location.hash.slice(1)) : null;
  const page = sheet?.closest("article") ?? (member && (byId(`page-${member.number}`) ?? briefPage(member)));
  document.querySelector(".member.open")?.classList.remove("open");
  page?.classList.add("open");
  byId("overview").hidden = Boolean(page);
  byId("back").hidden = !page;
  if (sheet) sheet.scrollIntoView();
  else if (page) scrollTo(0, 0);
  else drawViews();
}

function coloured(number) {
  const rule = byId("colour").value;
  return rule ? underRule(rule, number) : { status: drawnAs(members[number]), ratio: members[number].ratio };
}

const drawViews = !byId("views") ? () => {} : showBuilding({
  shade(number) {
    const check = coloured(number);
    return check && ({ waived: 4, unverified: 5, fail: 6 }[check.status] ?? [0.5, 0.75, 0.9].filter((limit) => check.ratio > limit).length);
  },
  name: (number) => members[number].cells[ID].replace(`${members[number].cells[STOREY]}-`, "").slice(0, 12),
  describe(number) {
    const [{ cells }, rule, check] = [members[number], byId("colour").value, coloured(number)];
    if (!rule) return titleOf(members[number]);
    return `${cells[ID]}: ` + (check ? `${check.status}, ${rule} ${check.ratio?.toFixed(2) ?? ""}` : `${rule} does not apply, or was skipped`);
  },
  open(number) { location.hash = link(members[number]); },
});
if (byId("views")) {
  byId("colouring").hidden = false;
  byId("colour").append(...Object.keys(rules).sort().map((rule) => new Option(rule, rule)));
}
for (const [name, column] of Object.entries(FILTERS)) {
  const values = new Set(members.flatMap((member) => (column === RULE ? rulesOf(member) : [member.cells[column]])));
  byId(name).append(...[...values].filter(Boolean).sort(collator.compare).map((value) => new Option(value, value)));
}
byId("filters").oninput = () => { shown = PAGE; drawMembers(); };
byId("more").onclick = () => { shown += PAGE; drawMembers(); };
addEventListener("beforeprint", () => { shown = Infinity; drawMembers(); });
addEventListener("afterprint", () => { shown = PAGE; drawMembers(); });
addEventListener("hashchange", drawMember);
drawHeatMap();
drawMembers();
drawMember();
