// Adds to each printed figure what only a page can do: a point's values under the pointer, a legend
// that hides series, and a button that saves the picture. Text reaches the document only through
// textContent, so it is never read as markup.

/** @typedef {[x: number, y: number, reach: number, series: number, text: string]} Tip */

/** Points that lie this close together, in the picture's points, are named together. */
const SAME_PLACE = 0.6;
const MOST_NAMED = 4;

/** @param {Tip[]} tips @param {DOMPoint} pointer */
function textNear(tips, pointer) {
  const near = tips
    .map(([x, y, reach, , text]) => ({
      distance: Math.hypot(x - pointer.x, y - pointer.y),
      x,
      y,
      reach,
      text,
    }))
    .filter(({ distance, reach }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance);
  const named = near.filter(({ x, y }) => Math.hypot(x - near[0].x, y - near[0].y) <= SAME_PLACE);
  const texts = named.slice(0, MOST_NAMED).map(({ text }) => text);
  if (named.length > MOST_NAMED) texts.push(`and ${named.length - MOST_NAMED} more`);
  return texts.join("\n\n");
}

/** @param {Element} host @param {SVGSVGElement} svg @param {() => Tip[]} visibleTips */
function followPointer(host, svg, visibleTips) {
  const box = host.appendChild(document.createElement("div"));
  box.className = "tip";
  /** @param {PointerEvent} event */
  const show = ({ clientX, clientY }) => {
    const pointer = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    box.textContent = textNear(visibleTips(), pointer);
    const frame = host.getBoundingClientRect();
    const left = Math.min(clientX - frame.left + 12, frame.width - box.offsetWidth);
    box.style.left = `${Math.max(0, left)}px`;
    box.style.top = `${clientY - frame.top + 16}px`;
  };
  svg.addEventListener("pointermove", show);
  svg.addEventListener("pointerdown", show);
  svg.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse") box.textContent = "";
  });
}

/** Lets each entry of the legend hide its series. @param {SVGSVGElement} svg @param {Set<number>} hidden */
function addSwitches(svg, hidden) {
  for (const entry of Array.from(svg.querySelectorAll("[data-legend]"))) {
    const series = Number(entry.getAttribute("data-legend"));
    const parts = Array.from(svg.querySelectorAll(`[data-series="${series}"]`));
    if (parts.length === 0) continue;
    const toggle = () => {
      if (!hidden.delete(series)) hidden.add(series);
      for (const part of [entry, ...parts]) part.classList.toggle("off", hidden.has(series));
      entry.setAttribute("aria-checked", String(!hidden.has(series)));
    };
    entry.setAttribute("role", "switch");
    entry.setAttribute("aria-checked", "true");
    entry.setAttribute("tabindex", "0");
    entry.addEventListener("click", toggle);
    entry.addEventListener("keydown", (event) => {
      if (event instanceof KeyboardEvent && [" ", "Enter"].includes(event.key)) {
        event.preventDefault();
        toggle();
      }
    });
  }
}

/** Saves the picture without its hidden series. @param {SVGSVGElement} svg @param {string} name */
function save(svg, name) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  for (const part of Array.from(copy.querySelectorAll(".off"))) part.remove();
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([xml], { type: "image/svg+xml" }));
  link.download = `${name}.svg`;
  link.click();
}

for (const figure of Array.from(document.querySelectorAll("figure"))) {
  const host = /** @type {Element} */ (figure.querySelector(".chart"));
  const svg = /** @type {SVGSVGElement} */ (host.querySelector("svg"));
  /** @type {{tips: Tip[]}} */
  const { tips } = JSON.parse(figure.querySelector("script")?.textContent ?? "");
  /** @type {Set<number>} */
  const hidden = new Set();
  followPointer(host, svg, () => tips.filter(([, , , series]) => !hidden.has(series)));
  addSwitches(svg, hidden);
  const button = figure.appendChild(document.createElement("button"));
  button.textContent = "Save as SVG";
  button.addEventListener("click", () => save(svg, figure.dataset.name ?? "chart"));
}
