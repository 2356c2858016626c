#let report = json(bytes(sys.inputs.report))
#let front = report.front
#let job = front.job
#let red = rgb("#b3261e")
#let grey = rgb("#4d5763")
#let shade = luma(240)
#let quiet(words) = text(fill: grey, words)
#let one-line(words) = {
  let letters = words.split("\n").first().clusters()
  if letters.len() > 50 { letters.slice(0, 49).join() + "…" } else { letters.join() }
}

// A long name may break anywhere, so that it cannot run into the next cell.
#let name(value) = {
  show regex("[^\s]{18,}"): word => word.text.clusters().join(sym.zws)
  value
}
#let status(word) = if word in ("fail", "unverified", "waived") { text(fill: red, weight: "bold", word) } else { word }
#let anchor(number) = label("page-" + str(number))
#let page-link(number) = if number != none {
  link(anchor(number), text(fill: rgb("#1d5fa8"), context counter(page).at(anchor(number)).first()))
}

#let running-header = context if here().page() > 1 {
  let headings = query(heading.where(outlined: true))
  let starting = headings.filter(it => it.location().page() == here().page())
  let earlier = headings.filter(it => it.location().page() < here().page())
  let at-top = starting != () and starting.first().location().position().y < 32mm
  let shown = (if at-top or earlier == () { () } else { (earlier.last(),) }) + starting
  let members = shown.filter(it => it.level == 2)
  let facts = (
    if "number" in job { "Job " + one-line(job.number) },
    one-line(front.title),
    if "revision" in job { "Revision " + one-line(job.revision) },
  )
  set text(8pt, fill: grey)
  grid(columns: (auto, 1fr), column-gutter: 1em, align: (left, right), facts.filter(it => it != none).join(" · "),
    strong((if members == () { shown } else { members }).map(it => it.supplement).join(", ")))
  v(-4pt)
  line(length: 100%, stroke: 0.4pt + grey)
}

#set document(title: front.title, date: none)
#set text(size: 9pt, dir: ltr)
#show "φ": "ϕ"
#set par(spacing: 0.8em)
#set page(paper: report.paper, margin: (x: 15mm, top: 20mm, bottom: 16mm), header: running-header,
  footer: context text(8pt, fill: grey)[
    #if "firm" in job [#one-line(job.firm) · ]Design check: #front.verdict
    #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ])
#set table(stroke: (x: none, y: 0.3pt + luma(200)), inset: (x: 3pt, y: 2.8pt))
#show heading: set block(above: 1.4em, below: 0.7em)
#show heading.where(level: 1): set text(12pt)
#let section(title) = heading(supplement: title, title)
#let small-heading(title) = block(sticky: true, above: 1.1em, below: 0.6em, text(10pt, weight: "bold", title))

#let attach-file = dictionary(pdf).at("attach", default: none)
#for (file, data) in json(bytes(sys.inputs.attached)) {
  (if attach-file == none { pdf.embed } else { attach-file })(file, bytes(data), mime-type: "application/json")
}

#let listing(headers, columns, rows, numbers: ()) = table(
  columns: columns,
  align: (x, _) => if x in numbers { right } else { left },
  fill: (_, y) => if y == 0 { shade },
  table.header(..headers.map(strong)),
  ..rows.flatten(),
)
#let place-of(row) = [#row.rule #quiet(name(row.where))]
#let check-headers = ("Check", "Case", "Demand", "Capacity", "Unit", "Ratio", "Status", "Clause")
#let check-columns = (1.5fr, 1fr, auto, auto, auto, auto, auto, auto)
#let check-row(row, before: (), after: ()) = {
  let cells = (..before, place-of(row), name(row.case), row.demand, row.capacity, row.unit, row.ratio, status(row.status), row.clause, ..after)
  if row.message == "" { return cells }
  let note = table.cell(colspan: cells.len(), inset: (top: 1pt, left: 12pt), stroke: (top: none), emph(name(row.message)))
  cells.map(cell => table.cell(stroke: (bottom: none), cell)) + (note,)
}
#let findings(rows) = listing(("Member", ..check-headers, "Page"), (0.8fr, ..check-columns, auto), numbers: (3, 4, 6, 9),
  rows.map(it => check-row(it.check, before: (name(it.names),), after: (page-link(it.page),))))

// The first page
#let field(title, value) = [#text(7pt, fill: grey, title) \ #name(value)]
#table(columns: (1fr,) * 4, stroke: 0.5pt, inset: 5pt,
  table.cell(colspan: 3)[#text(7pt, fill: grey)[Design check] \ #text(17pt, weight: "bold", name(front.title))],
  field("Firm", job.at("firm", default: "")),
  ..("client", "number", "revision", "date").zip(("Client", "Job number", "Revision", "Date")).map(((key, title)) => field(title, job.at(key, default: ""))),
  table.cell(colspan: 4, fill: if front.verdict == "PASS" { shade } else { rgb("#fcebea") }, inset: 7pt)[
    #text(13pt)[#text(weight: "bold", fill: if front.verdict == "PASS" { black } else { red }, front.verdict) #h(6pt) #front.tally] \
    #quiet(front.facts.map(((title, value)) => title + ": " + value).join(" · "))
  ],
)
#for caveat in front.caveats { par(strong(caveat)) }
// As many rows as fit in so many lines.
#let fitting(rows, lines) = {
  let count = 0
  for it in rows {
    lines -= calc.ceil(calc.max(it.check.where.len() / 22, it.check.case.len() / 18, it.names.len() / 14, 1))
    lines -= it.check.message.split("\n").map(part => calc.ceil(part.len() / 125)).sum()
    if lines < 0 { break }
    count += 1
  }
  count
}
#let (first-waivers, first-skips) = (fitting(front.waived, if front.findings == () { 20 } else { 8 }), 4)
#let first-findings = fitting(front.findings, 28 - 2 * front.caveats.len() - calc.min(front.skipped.len(), 4) - calc.min(10, 4 * front.waived.len()))
#let continued(count, most) = if count > most [#(count - most) more follow on page #page-link("rest").]
#text(8.5pt)[
  #small-heading[Findings]
  #if front.findings == () [No check fails, and none is unverified.] else {
    findings(front.findings.slice(0, calc.min(front.findings.len(), first-findings)))
    continued(front.findings.len(), first-findings)
  }
  #small-heading[Waivers]
  #if front.waived == () [No check is waived.] else {
    findings(front.waived.slice(0, calc.min(front.waived.len(), first-waivers)))
    continued(front.waived.len(), first-waivers)
  }
  #small-heading[Skipped]
  #if front.skipped == () [No check was skipped.] else {
    list(..front.skipped.slice(0, calc.min(front.skipped.len(), first-skips)))
    continued(front.skipped.len(), first-skips)
  }
  #small-heading[Not checked]
  #if front.findings.len() + front.waived.len() + front.caveats.len() > 4 { text(7.5pt, front.not_checked.join(" ")) } else {
    set text(8pt)
    grid(columns: (1fr, 1fr), column-gutter: 12pt, ..front.not_checked.chunks(calc.ceil(front.not_checked.len() / 2)).map(part => list(..part)))
  }
]
#v(1fr)
#block(breakable: false)[
  #text(8pt, front.disclaimer)
  #table(columns: (auto, 2fr, 2fr, 1fr), rows: (auto, 8mm), stroke: 0.5pt, align: horizon, [], [*Name*], [*Signature*], [*Date*],
    ..(("Prepared", "engineer"), ("Checked", "checker"), ("Approved", "")).map(((role, key)) => (role, name(job.at(key, default: "")), [], [])).flatten())
]
#pagebreak()

#if front.findings.len() > first-findings or front.waived.len() > first-waivers or front.skipped.len() > first-skips {
  [#section[Further findings]#anchor("rest")]
  let rest = front.findings.slice(calc.min(front.findings.len(), first-findings)) + front.waived.slice(calc.min(front.waived.len(), first-waivers))
  if rest != () { findings(rest) }
  list(..front.skipped.slice(calc.min(front.skipped.len(), first-skips)))
}

#if front.schedule != () {
  section[Schedule of types]
  set text(8pt)
  listing(("Type", "Kind", "Size", "Bars", "Members", "Governing", "Status", "Ratio", "Page"), (0.7fr, auto, 1.2fr, 2.2fr, auto, 0.6fr, auto, auto, auto),
    front.schedule.map(it => (name(it.name), it.kind, name(it.size), name(it.bars), str(it.members), name(it.governing), status(it.status), it.ratio, page-link(it.page))),
    numbers: (4, 7, 8))
}

#small-heading(text(12pt)[Contents])
#context {
  let kinds = report.pages.map(it => it.about.split(",").first())
  let headings = query(heading.where(outlined: true))
  let sections = headings.len() - kinds.len()
  let entries = headings.enumerate().map(((i, it)) => link(it.location(), {
    if it.level == 1 { strong(it.supplement) } else [#h(6pt)#it.supplement #quiet(kinds.at(i - sections))]
    [ #box(width: 1fr, repeat(quiet[ .])) #counter(page).at(it.location()).first()]
  }))
  for part in entries.chunks(135) {
    let rows = calc.ceil(part.len() / 3)
    grid(columns: (1fr,) * 3, column-gutter: 18pt, ..part.chunks(rows).map(column => stack(spacing: 4pt, ..column)))
  }
}

#section[Basis]
#listing(("Input", "SHA-256"), (1fr, auto), front.inputs.map(((path, hash)) => (name(path), text(8pt, raw(hash)))))
#for note in front.tables { par(name(note)) }
#text(8pt, listing(("Assumed by rccheck", "Members"), (1fr, auto), front.assumptions, numbers: (1,)))
A force that an action leaves out is zero. Bars that a member leaves out are absent.

#if report.plans != () {
  section[Plans]
  front.not_drawn
  for svg in report.plans { align(center, image(bytes(svg), format: "svg", width: 80%)) }
}

#section[Members]
The ratio is demand over capacity. A member that passes shows its most used check of strength. #front.depth
#text(8pt, listing(("Member", "Kind", "Storey", "Status", "Ratio", "Governing check", "Case", "Page"), (1fr, auto, 0.6fr, auto, auto, 2fr, 1.2fr, auto),
  report.members.map(((it, number)) => (name(it.id), it.kind, name(it.storey), status(it.status), it.ratio, place-of(it), name(it.case), page-link(number))),
  numbers: (4, 7)))

// The members' pages
#let maths(source) = eval(source, mode: "math")
#let stated(it) = {
  maths(it.sides.join(" = "))
  if it.result != "" [ $=$ #box(it.result)]
  if it.note != "" [ #quiet("(" + it.note + ")")]
}
// A line is as high as its formulas.
#let fitted(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0.55em)
  body
}
#let equations(rows) = if rows != () {
  block(spacing: 0.5em, fitted(table(columns: (1fr, auto), stroke: none, inset: (x: 0pt, y: 2.2pt), column-gutter: 6pt, align: (left + horizon, right + horizon), ..rows.map(it => (
    par(hanging-indent: 2em)[#maths(it.sides.join(" = ")) $=$ #box(strong(it.result))#if it.note != "" [#h(8pt, weak: true)#text(7.5pt, fill: grey, it.note)]],
    text(7.5pt, fill: grey, it.clause),
  )).flatten())))
}
#let bar-table(bars) = {
  block(sticky: true, fitted(bars.formulas.map(stated).join([;#h(1em, weak: true)])))
  block(breakable: bars.rows.len() > 13, listing((bars.noun, ..bars.symbols.zip(bars.units).map(((symbol, unit)) => [#maths(symbol) \ #text(weight: "regular", fill: grey, unit)])),
    (auto, ..(1fr,) * bars.symbols.len()), bars.rows, numbers: range(1, 20)))
}

#for (number, it) in report.pages.enumerate() {
  if report.pages.len() <= 12 { pagebreak(weak: true) } else { v(8pt) }
  block(breakable: it.inputs.lines.len() > 30, {
    [#heading(level: 2, supplement: one-line(it.row.id), block(width: 100%, fill: shade, inset: 6pt, stroke: (top: 1pt), grid(columns: (1fr, auto), column-gutter: 1em, align: (left, right),
      [#text(13pt, name(it.row.id)) #h(6pt) #text(9pt, weight: "regular", name(it.about))],
      [#text(11pt, fill: if it.row.status == "pass" { black } else { red })[#upper(it.row.status) #it.row.ratio] #h(4pt) #text(9pt, weight: "regular", place-of(it.row))])))#anchor(number)]
    set text(8.5pt)
    let lines = it.inputs.lines.map(line => (quiet(name(line.label)), [#name(line.text)#if line.origin != "" [ #text(7pt, fill: grey, "(" + line.origin + ")")]]))
    if lines != () {
      let across = if it.inputs.lines.any(line => line.text.len() > 45) { 2 } else { 3 }
      grid(columns: (1fr,) * across, column-gutter: 10pt, ..lines.chunks(calc.ceil(lines.len() / across)).map(part => table(columns: (auto, 1fr), ..part.flatten())))
    }
    for part in it.inputs.tables {
      listing(part.headers.map(name), (1fr,) * part.headers.len(), part.rows.map(row => row.map(name)))
    }
    if it.assumed != () { text(7.5pt, fill: grey, "Assumed: " + it.assumed.join("; ") + ".") }
  })
  if it.figures != () { grid(columns: (1fr,) * 3, gutter: 2pt, ..it.figures.map(svg => image(bytes(svg), format: "svg", width: 100%))) }
  text(8pt, listing(check-headers, check-columns, it.checks.map(check-row), numbers: (2, 3, 5)))
  set text(8.5pt)
  if it.alike != () {
    let listed = it.alike.map(((row, differences)) => [#box[*#row.id* #row.ratio]#if differences != "" [ #quiet("(" + differences + ")")]])
    par[Built alike, each with its ratio: #listed.join(", ")#if it.more_alike > 0 [, and #it.more_alike more].]
  }
  for sheet in it.sheets.filter(sheet => not sheet.working.brief) {
    let (check, working) = (it.checks.at(sheet.check), sheet.working)
    block(sticky: true, width: 100%, above: 1.3em, below: 0.7em, inset: (bottom: 3pt), stroke: (bottom: 0.4pt))[
      #text(9.5pt, weight: "bold", name(sheet.title)) #h(6pt) #quiet(name(sheet.action)) #h(1fr) #box[#status(check.status) #check.ratio]
    ]
    if working.given != () { block(spacing: 0.6em, text(7.5pt, grid(columns: (1fr, 1fr), column-gutter: 10pt, row-gutter: 4pt,
      ..working.given.map(it => par(hanging-indent: 1em, leading: 0.4em)[#maths(it.sides.first()) $=$ #it.result #h(3pt) #quiet(it.note) #quiet(it.clause)])))) }
    equations(working.before)
    if working.bars != none { bar-table(working.bars) }
    equations(working.after)
  }
  let brief = it.sheets.filter(sheet => sheet.working.brief)
  if brief != () {
    block(sticky: true, width: 100%, above: 1.3em, below: 0.5em, inset: (bottom: 3pt), stroke: (bottom: 0.4pt), text(9.5pt, weight: "bold")[Simple checks])
    fitted(table(columns: (auto, 1fr, auto), align: horizon, ..brief.map(sheet => (
      name(sheet.title), sheet.working.before.map(stated).join([;#h(1em, weak: true)]), it.checks.at(sheet.check).ratio,
    )).flatten()))
  }
}
