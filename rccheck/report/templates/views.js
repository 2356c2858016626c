// Names go in as text nodes or onto a canvas, so nothing from a project can become markup.
const byId = (id) => document.getElementById(id);
const dataOf = (id) => JSON.parse(byId(id).textContent);

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// `about` has shade, name, describe and open. Each takes a member's number. Returns the function that draws.
function showBuilding(about) {
  const { storeys, shades, shapes } = dataOf("shapes");
  const [MEMBER, STOREY, FORM, START, END] = [0, 1, 2, 3, 6];
  const [JOINT, WALL] = [1, 2];
  const NO_SHADE = ["", "#d9dde1", ""];
  const span = (axis) => shapes.reduce(([low, high], s) => [
    Math.min(low, s[START + axis], s[END + axis]), Math.max(high, s[START + axis], s[END + axis])], [Infinity, -Infinity]);
  const box = [0, 1, 2].map(span);
  const [middle, size] = [box.map(([a, b]) => (a + b) / 2), box.map(([a, b]) => b - a)];
  const tops = storeys.map(() => -Infinity);
  shapes.forEach((s) => { tops[s[STOREY]] = Math.max(tops[s[STOREY]], s[START + 2], s[END + 2]); });
  const fromTheTop = storeys.map((_, i) => i).sort((a, b) => tops[b] - tops[a]);
  const eye = { turn: 0.5, tilt: 0.4, zoom: 1 };
  const drawn = new Map();

  function paint(canvas, chosen, { turn, tilt, zoom }, width, height) {
    const density = Math.max(devicePixelRatio, 2 * !canvas.isConnected);
    Object.assign(canvas, { width: width * density, height: height * density });
    const pen = canvas.getContext("2d");
    pen.scale(density, density);
    const [c, s, up, down] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    const isPlan = up < 1e-6;
    const [wide, deep] = isPlan ? size : Array(2).fill(Math.hypot(size[0], size[1]));
    const scale = zoom * Math.min((width - 70) / (wide || 1), (height - 50) / (deep * down + size[2] * up || 1));
    const project = (x, y, z) => {
      const [u, v] = [x - middle[0], y - middle[1]];
      const away = u * s + v * c;
      return [width / 2 + scale * (u * c - v * s), height / 2 - scale * (away * down + (z - middle[2]) * up), away * up - z * down];
    };
    const thin = Math.max(1, Math.min(3.5, Math.sqrt(width * height / chosen.length) / 11));
    const items = chosen.filter((shape) => shape[FORM] !== JOINT || byId("joints").checked).map((shape) => {
      const [x0, y0, z0, x1, y1, z1] = shape.slice(START);
      const corners = shape[FORM] === WALL && !isPlan ? [[x0, y0, z0], [x1, y1, z0], [x1, y1, z1], [x0, y0, z1]] : [[x0, y0, z0], [x1, y1, z1]];
      const points = corners.map((point) => project(...point));
      const shade = shades[about.shade(shape[MEMBER])] ?? NO_SHADE;
      const isDot = Math.hypot(points[0][0] - points[1][0], points[0][1] - points[1][1]) < 1 && points.length === 2;
      const order = isPlan ? (shape[FORM] === JOINT ? 1 : 2 * isDot) : Boolean(shade[2]) * 1e12 - (points[0][2] + points.at(-1)[2]) / 2 + (shape[FORM] === JOINT) * wide / 8;
      return { member: shape[MEMBER], form: shape[FORM], points, shade, isDot, order };
    }).sort((a, b) => a.order - b.order);
    pen.font = "11px system-ui, sans-serif";
    pen.textAlign = "center";
    for (const item of items) stroke(pen, item, thin, isPlan);
    pen.fillStyle = "#1f2933";
    const marked = items.filter((item) => item.shade[2]).length;
    for (const { member, form, points, shade, isDot } of items) {
      const [x, y] = [0, 1].map((axis) => (points[0][axis] + points[points.length >> 1][axis]) / 2);
      const named = isPlan && items.length <= 90 && form !== JOINT;
      const words = `${marked <= 300 ? shade[2] : ""} ${named ? about.name(member) : ""}`.trim();
      if (!words) continue;
      const angle = named && !isDot ? Math.atan((points[1][1] - points[0][1]) / (points[1][0] - points[0][0] || -1e-9)) : 0;
      pen.save();
      pen.translate(x, y);
      pen.rotate(angle > 1.55 ? -angle : angle);
      pen.fillText(words, ...(!named ? [0, 4] : isDot ? [22, 20] : [0, -6]));
      pen.restore();
    }
    drawn.set(canvas, items);
  }

  function stroke(pen, { form, points, shade: [, colour, mark], isDot }, thin, isPlan) {
    const [x, y] = points[0];
    pen.strokeStyle = pen.fillStyle = colour;
    pen.lineWidth = thin * (form === WALL && isPlan ? 2 : 1) + 2 * Boolean(mark);
    pen.beginPath();
    if (form === JOINT) pen.arc(x, y, thin * (isPlan ? 3 : 1.5) + Boolean(mark), 0, 7);
    else if (isDot) pen.rect(x - 1.5 * thin, y - 1.5 * thin, 3 * thin, 3 * thin);
    else points.forEach(([u, v]) => pen.lineTo(u, v));
    if (points.length > 2) {
      pen.globalAlpha = 0.6;
      pen.closePath();
      pen.lineWidth = 1;
    }
    if (isDot || points.length > 2) pen.fill();
    if (isDot) Object.assign(pen, { strokeStyle: "#fff", lineWidth: 1 });
    pen.stroke();
    pen.globalAlpha = 1;
  }

  function distance({ form, points }, x, y) {
    const sides = points.map(([ax, ay], i) => {
      const [dx, dy] = [0, 1].map((axis) => points[(i + 1) % points.length][axis] - points[i][axis]);
      const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
      return [Math.hypot(ax + along * dx - x, ay + along * dy - y), dx * (y - ay) - dy * (x - ax)];
    });
    const inside = points.length > 2 && Math.abs(sides.reduce((sum, [, side]) => sum + Math.sign(side), 0)) === 4;
    return inside ? 3 : Math.min(...sides.map(([gap]) => gap)) - 5 * (form === JOINT);
  }

  function pointed({ target, offsetX, offsetY }) {
    let [best, least] = [undefined, 9];
    for (const item of drawn.get(target)) {
      const gap = Math.max(distance(item, offsetX, offsetY), 2);
      if (gap <= least) [best, least] = [item.member, gap];
    }
    return best;
  }

  const ofStorey = (storey) => shapes.filter((shape) => shape[STOREY] === storey);
  const ABOVE = { turn: 0, tilt: Math.PI / 2, zoom: 1 };
  const [solid, plan] = [byId("solid"), byId("plan")];
  const drawSolid = () => paint(solid, shapes, eye, solid.clientWidth, solid.clientHeight);
  function draw() {
    if (!solid.clientWidth) return;
    drawSolid();
    paint(plan, ofStorey(Number(byId("plan-storey").value)), ABOVE, plan.clientWidth, plan.clientHeight);
  }
  function move(turn, tilt, zoom) {
    Object.assign(eye, { turn: eye.turn + turn, tilt: Math.max(0, Math.min(1.5, eye.tilt + tilt)), zoom: Math.max(0.5, Math.min(20, eye.zoom * zoom)) });
    eye.waiting ||= requestAnimationFrame(() => { eye.waiting = 0; drawSolid(); });
  }

  let dragged = 0;
  for (const canvas of [solid, plan]) {
    canvas.onpointerdown = () => { dragged = 0; };
    canvas.onpointermove = (event) => {
      if (event.buttons && canvas === solid) {
        dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
        return move(event.movementX / 150, event.movementY / 150, 1);
      }
      const member = pointed(event);
      canvas.style.cursor = member === undefined ? "" : "pointer";
      byId("pointed").textContent = canvas.title = member === undefined ? "" : about.describe(member);
    };
    canvas.onclick = (event) => { if (dragged < 5 && pointed(event) !== undefined) about.open(pointed(event)); };
  }
  solid.onwheel = (event) => { if (document.activeElement === solid) { event.preventDefault(); move(0, 0, 0.999 ** event.deltaY); } };
  const KEYS = { ArrowLeft: [-0.1, 0, 1], ArrowRight: [0.1, 0, 1], ArrowUp: [0, -0.1, 1], ArrowDown: [0, 0.1, 1], "+": [0, 0, 1.2], "-": [0, 0, 1 / 1.2] };
  solid.onkeydown = (event) => { if (KEYS[event.key]) { event.preventDefault(); move(...KEYS[event.key]); } };
  const worst = shapes.reduce((a, b) => ((about.shade(b[MEMBER]) ?? -1) > (about.shade(a[MEMBER]) ?? -1) ? b : a));
  byId("plan-storey").append(...fromTheTop.map((i) => new Option(storeys[i], i, false, i === worst[STOREY])));
  byId("legend").append(...shades.map(([name, colour, mark]) => make("span", {}, make("i", { style: `background: ${colour}` }), `${mark} ${name}`)));
  byId("views").oninput = draw;
  addEventListener("resize", draw);
  addEventListener("beforeprint", () => byId("plans").replaceChildren(...fromTheTop.toReversed().map((storey) => {
    const canvas = make("canvas", {});
    paint(canvas, ofStorey(storey), ABOVE, 800, Math.min(560, 90 + 730 * size[1] / (size[0] || 1)));
    return make("figure", {}, make("figcaption", {}, `Plan of ${storeys[storey]}`), canvas);
  })));
  return draw;
}
